// A glTF, OBJ or STL file to a picture: node thumbnail.mjs MODEL [PICTURE]
import { readFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { saveImage } from 'osmesa/image';
import { createCanvas, installGlobals } from 'osmesa/webgl';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { MTLLoader } from 'three/addons/loaders/MTLLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';

installGlobals();
const [path, picture = 'thumbnail.png'] = process.argv.slice(2);

// `fetch` reads no files, so the loaders get each as a blob. A model may name any file.
const manager = new THREE.LoadingManager().setURLModifier((url) =>
  /^(blob|data):/.test(url)
    ? url
    : URL.createObjectURL(new Blob([readFileSync(resolve(dirname(path), decodeURI(url)))])),
);
const loaded = new Promise((done) => (manager.onLoad = done));
const file = readFileSync(path);

async function loadObj() {
  const [, library] = /^mtllib (.+?)\r?$/m.exec(String(file)) ?? [];
  const loader = new OBJLoader(manager);
  if (library) loader.setMaterials(await new MTLLoader(manager).loadAsync(library));
  return loader.parse(String(file));
}
const bytes = new Uint8Array(file).buffer;
const loaders = {
  '.obj': loadObj,
  '.stl': () =>
    new THREE.Mesh(
      new STLLoader().parse(bytes),
      new THREE.MeshStandardMaterial({ color: 0x8899aa }),
    ),
};
const loadGltf = async () => (await new GLTFLoader(manager).parseAsync(bytes, '')).scene;
manager.itemStart(path);
const model = await (loaders[extname(path).toLowerCase()] ?? loadGltf)();
manager.itemEnd(path);
await loaded;

const { center, radius } = new THREE.Box3()
  .setFromObject(model)
  .getBoundingSphere(new THREE.Sphere());
const camera = new THREE.PerspectiveCamera(30, 1, radius, 6 * radius);
camera.position
  .set(1, 0.7, 1.5)
  .setLength(radius / Math.sin(Math.PI / 12))
  .add(center);
camera.lookAt(center);
const sun = new THREE.DirectionalLight(0xffffff, 2);
sun.position.set(0.5, 2, 1.5);
const scene = new THREE.Scene().add(model, sun, new THREE.HemisphereLight(0xffffff, 0x555566, 1.5));

const canvas = createCanvas(512, 512);
new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true }).render(scene, camera);
await saveImage(canvas, picture);
canvas.destroy();
