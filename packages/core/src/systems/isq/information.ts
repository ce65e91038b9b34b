import { dimTrafficIntensity } from '../../dimension/base-dimensions';
import { quantitySpec } from '../../spec/define-spec';
import { dimensionless } from '../../spec/quantity-spec';
import { time } from './base';
import { periodDuration } from './space-and-time';

/** An amount of data. It is a kind nested in `dimensionless`. */
export const storageCapacity = quantitySpec('storageCapacity', dimensionless, { isKind: true });
/** Another name for `storageCapacity`. */
export const storageSize = storageCapacity;
/** The information in one event. */
export const informationContent = quantitySpec('informationContent', storageCapacity);
/** The mean information content of a source. */
export const informationEntropy = quantitySpec('informationEntropy', informationContent);
/** Data per time. */
export const transferRate = quantitySpec('transferRate', storageCapacity.div(time));
/** A transfer rate counted in binary digits. */
export const bitRate = quantitySpec('bitRate', transferRate);
/** The highest rate at which a channel carries information. */
export const channelCapacity = quantitySpec('channelCapacity', transferRate);
/** Signal elements per time. It is another kind than frequency. */
export const modulationRate = quantitySpec('modulationRate', time.pow(-1));
/** The time that one binary digit takes. */
export const bitPeriod = quantitySpec('bitPeriod', periodDuration);
/** The chance that a digit arrives wrong. */
export const errorProbability = quantitySpec('errorProbability', dimensionless);
/** The mean number of circuits or servers in use at once. It is a base quantity, of dimension A. */
export const trafficIntensity = quantitySpec('trafficIntensity', dimTrafficIntensity);
