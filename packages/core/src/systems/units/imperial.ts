import { mag } from '../../exact/magnitude';
import { namedUnit } from '../../unit/named-unit';
import { litre } from './accepted';
import { mile, pound } from './yard-pound';

/** 4.54609 litres. */
export const imperialGallon = namedUnit('imp gal', litre.scaled(mag('4.54609')), { prefixable: false });
/** A quarter of an imperial gallon. */
export const imperialQuart = namedUnit('imp qt', imperialGallon.scaled(mag(1, 4)), { prefixable: false });
/** Half of an imperial quart. */
export const imperialPint = namedUnit('imp pt', imperialQuart.scaled(mag(1, 2)), { prefixable: false });
/** A twentieth of an imperial pint. */
export const imperialFluidOunce = namedUnit('imp fl oz', imperialPint.scaled(mag(1, 20)), {
  prefixable: false,
});
/** 8 imperial gallons. */
export const imperialBushel = namedUnit('imp bu', imperialGallon.scaled(mag(8)), { prefixable: false });
/** The imperial hundredweight, 112 pounds. */
export const longHundredweight = namedUnit('long cwt', pound.scaled(mag(112)), { prefixable: false });
/** The imperial ton, 2240 pounds. */
export const longTon = namedUnit('long tn', pound.scaled(mag(2240)), { prefixable: false });
/** A mile per imperial gallon. */
export const milePerImperialGallon = namedUnit('imp mpg', mile.per(imperialGallon), { prefixable: false });
