declare module 'bunny' {
  export const positions: [x: number, y: number, z: number][];
  export const cells: [number, number, number][];
}
