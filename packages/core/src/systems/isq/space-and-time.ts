import { quantitySpec } from '../../spec/define-spec';
import { dimensionless } from '../../spec/quantity-spec';
import { length, time } from './base';

/** The smaller horizontal extent of a thing. */
export const width = quantitySpec('width', length);
/** Another name for `width`. */
export const breadth = width;
/** A vertical extent. */
export const height = quantitySpec('height', length);
/** Another name for `height`. */
export const depth = height;
/** Another name for `height`. */
export const altitude = height;
/** The extent between two opposite faces. */
export const thickness = quantitySpec('thickness', width);
/** The width of a circle, cylinder or sphere. */
export const diameter = quantitySpec('diameter', width);
/** Half of a diameter. */
export const radius = quantitySpec('radius', width);
/** The radius of the circle that best fits a curve. */
export const radiusOfCurvature = quantitySpec('radiusOfCurvature', radius);
/** The length measured along a curve. */
export const pathLength = quantitySpec('pathLength', length);
/** Another name for `pathLength`. */
export const arcLength = pathLength;
/** The shortest path between two points. */
export const distance = quantitySpec('distance', pathLength);
/** The distance from an axis or a centre. */
export const radialDistance = quantitySpec('radialDistance', distance);
/** The vector from one position to another. */
export const displacement = quantitySpec('displacement', length, { character: 'vector' });
/** The displacement from the origin of coordinates. */
export const positionVector = quantitySpec('positionVector', displacement);
/** The length over which a wave repeats. */
export const wavelength = quantitySpec('wavelength', length);
/** How sharply a curve bends. */
export const curvature = quantitySpec('curvature', radiusOfCurvature.pow(-1));
/** The extent of a surface. */
export const area = quantitySpec('area', length.pow(2));
/** The extent of a region of space. */
export const volume = quantitySpec('volume', length.pow(3));
/** A plane angle. It is a kind nested in `dimensionless`. */
export const angularMeasure = quantitySpec('angularMeasure', dimensionless, {
  equation: arcLength.div(radius),
  isKind: true,
});
/** A short name for `angularMeasure`. */
export const angle = angularMeasure;
/** The angle that a body has turned through. */
export const rotationalDisplacement = quantitySpec('rotationalDisplacement', angularMeasure);
/** Another name for `rotationalDisplacement`. */
export const angularDisplacement = rotationalDisplacement;
/** The position within a cycle, as an angle. */
export const phaseAngle = quantitySpec('phaseAngle', angularMeasure);
/** A solid angle. It is a kind nested in `dimensionless`. */
export const solidAngularMeasure = quantitySpec('solidAngularMeasure', dimensionless, {
  equation: area.div(radius.pow(2)),
  isKind: true,
});
/** A short name for `solidAngularMeasure`. */
export const solidAngle = solidAngularMeasure;
/** The time that one cycle takes. */
export const periodDuration = quantitySpec('periodDuration', time);
/** A short name for `periodDuration`. */
export const period = periodDuration;
/** The time in which an exponential decay falls by a factor of e. */
export const timeConstant = quantitySpec('timeConstant', time);
/** Length covered per time, without a direction. */
export const speed = quantitySpec('speed', length.div(time));
/** Speed with a direction. */
export const velocity = quantitySpec('velocity', speed, { equation: displacement.div(time) });
/** Height gained per time. */
export const rateOfClimb = quantitySpec('rateOfClimb', speed, { equation: height.div(time) });
/** The speed of a wave's crests. */
export const phaseSpeed = quantitySpec('phaseSpeed', speed);
/** The speed of a wave's envelope. */
export const groupSpeed = quantitySpec('groupSpeed', speed);
/** The rate of change of velocity. */
export const acceleration = quantitySpec('acceleration', speed.div(time), { character: 'vector' });
/** The acceleration that gravity gives a free body. */
export const accelerationOfFreeFall = quantitySpec('accelerationOfFreeFall', acceleration);
/** Angle turned per time. */
export const angularVelocity = quantitySpec('angularVelocity', angularMeasure.div(time), {
  character: 'vector',
});
/** Phase angle per time. */
export const angularFrequency = quantitySpec('angularFrequency', angularVelocity, {
  equation: phaseAngle.div(time),
});
/** The rate of change of angular velocity. */
export const angularAcceleration = quantitySpec('angularAcceleration', angularVelocity.div(time));
/** A count of revolutions. It is a nested kind, so that an angle in radians is never taken for one. */
export const rotation = quantitySpec('rotation', dimensionless, { isKind: true });
/** Cycles per time. */
export const frequency = quantitySpec('frequency', time.pow(-1));
/** Revolutions, as a count, per time. */
export const rotationalFrequency = quantitySpec('rotationalFrequency', frequency, {
  equation: rotation.div(time),
});
/** Cycles per length. */
export const wavenumber = quantitySpec('wavenumber', wavelength.pow(-1));
/** Another name for `wavenumber`. */
export const repetency = wavenumber;
/** Phase angle per length. */
export const angularWavenumber = quantitySpec('angularWavenumber', phaseAngle.div(length));
/** The rate of an exponential decay in time. */
export const dampingCoefficient = quantitySpec('dampingCoefficient', timeConstant.pow(-1));
/** The rate of an exponential decay in space. */
export const attenuation = quantitySpec('attenuation', distance.pow(-1));
