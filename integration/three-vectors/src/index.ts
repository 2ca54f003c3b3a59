// Importing this package gives three.js's Vector4 every getter and setter of qedjs. Its w is the time.
import { registerLorentzVectorLike } from '@qedjs/base';
import { Vector4 } from 'three';

registerLorentzVectorLike(Vector4, {
  getT: (v) => v.w,
  getX: (v) => v.x,
  getY: (v) => v.y,
  getZ: (v) => v.z,
  setT: (v, t) => v.setW(t),
  setX: (v, x) => v.setX(x),
  setY: (v, y) => v.setY(y),
  setZ: (v, z) => v.setZ(z),
});

/** The momentum of a particle of this mass. */
export function onShellVector(mass: number, px: number, py: number, pz: number): Vector4 {
  return new Vector4(px, py, pz, Math.hypot(mass, px, py, pz));
}
