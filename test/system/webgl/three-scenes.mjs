// Each draws one frame to a canvas, in a browser or not.
import * as THREE from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';

function stage(canvas) {
  const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
  const camera = new THREE.PerspectiveCamera(45, 1, 0.5, 30);
  camera.position.set(1.5, 2, 4.5);
  camera.lookAt(0, 0, 0);
  const sun = new THREE.DirectionalLight(0xffffff, 2.5);
  sun.position.set(2, 5, 3);
  const scene = new THREE.Scene().add(sun, new THREE.AmbientLight(0xffffff, 0.4));
  return { renderer, camera, sun, scene, render: () => renderer.render(scene, camera) };
}

const knot = (material) => new THREE.Mesh(new THREE.TorusKnotGeometry(0.8, 0.28, 96, 16), material);
const standard = (options) => new THREE.MeshStandardMaterial(options);

function gradient() {
  const data = Uint8Array.from(
    { length: 4 * 64 * 64 },
    (_, at) => [4 * ((at >> 2) % 64), 4 * (at >> 8), 120, 255][at % 4],
  );
  const settings = {
    generateMipmaps: true,
    minFilter: THREE.LinearMipmapLinearFilter,
    magFilter: THREE.LinearFilter,
  };
  return Object.assign(new THREE.DataTexture(data, 64, 64), settings, {
    colorSpace: THREE.SRGBColorSpace,
    needsUpdate: true,
  });
}

export function pbr(canvas) {
  const { scene, render } = stage(canvas);
  scene.add(
    knot(
      new THREE.MeshPhysicalMaterial({
        map: gradient(),
        roughness: 0.5,
        clearcoat: 0.5,
        clearcoatRoughness: 0.4,
      }),
    ),
  );
  render();
}

export function shadows(canvas) {
  const { renderer, scene, sun, render } = stage(canvas);
  const [model, floor] = [
    knot(standard({ color: 0xdd7722 })),
    new THREE.Mesh(new THREE.PlaneGeometry(8, 8), standard()),
  ];
  floor.rotateX(-Math.PI / 2).position.y = -1.5;
  renderer.shadowMap.enabled = sun.castShadow = model.castShadow = floor.receiveShadow = true;
  scene.add(model, floor);
  render();
}

export function environment(canvas) {
  const { renderer, scene, render } = stage(canvas);
  scene.environment = new THREE.PMREMGenerator(renderer).fromScene(
    new RoomEnvironment(),
    0.04,
    0.1,
    100,
    { size: 64 },
  ).texture;
  renderer.toneMapping = THREE.ACESFilmicToneMapping;
  scene.add(
    new THREE.Mesh(
      new THREE.SphereGeometry(1.4, 48, 32),
      standard({ metalness: 1, roughness: 0.35 }),
    ),
  );
  render();
}

export function skinning(canvas) {
  const { scene, render } = stage(canvas);
  const geometry = new THREE.CylinderGeometry(0.4, 0.4, 3, 16, 12);
  const heights = geometry.attributes.position.array.filter((_, at) => at % 3 === 1);
  const weights = [...heights].flatMap((y) => [0.5 - y / 3, 0.5 + y / 3, 0, 0]);
  geometry.setAttribute(
    'skinIndex',
    new THREE.Uint16BufferAttribute(
      [...heights].flatMap(() => [0, 1, 0, 0]),
      4,
    ),
  );
  geometry.setAttribute('skinWeight', new THREE.Float32BufferAttribute(weights, 4));
  const bones = [new THREE.Bone(), new THREE.Bone()];
  const arm = new THREE.SkinnedMesh(geometry, standard({ color: 0x44aa88 })).add(
    bones[0].add(bones[1]),
  );
  arm.bind(new THREE.Skeleton(bones));
  bones[1].rotation.z = 1.1;
  scene.add(arm);
  render();
}

export function instancing(canvas) {
  const { scene, render } = stage(canvas);
  const boxes = new THREE.InstancedMesh(new THREE.BoxGeometry(0.6, 0.6, 0.6), standard(), 9);
  for (let at = 0; at < boxes.count; at++) {
    boxes.setMatrixAt(
      at,
      new THREE.Matrix4()
        .makeRotationY(at / 5)
        .setPosition((at % 3) - 1, Math.floor(at / 3) - 1, 0),
    );
    boxes.setColorAt(at, new THREE.Color().setHSL(at / 9, 0.7, 0.5));
  }
  scene.add(boxes);
  render();
}

export function postProcessing(canvas) {
  const { renderer, scene, camera } = stage(canvas);
  scene.add(knot(standard({ color: 0x3366ff, emissive: 0x202040 })));
  const composer = new EffectComposer(renderer);
  const bloom = new UnrealBloomPass(new THREE.Vector2(canvas.width, canvas.height), 0.6, 0.4, 0.1);
  for (const pass of [new RenderPass(scene, camera), bloom, new OutputPass()])
    composer.addPass(pass);
  composer.render();
}

export function floatTarget(canvas) {
  const { renderer, scene, sun, camera, render } = stage(canvas);
  const target = new THREE.WebGLRenderTarget(canvas.width, canvas.height, {
    type: THREE.FloatType,
  });
  sun.intensity = 250;
  scene.add(knot(standard({ color: 0xffaa66 })));
  renderer.setRenderTarget(target);
  render();
  renderer.setRenderTarget(null);
  // Only values far above 1 survive this.
  const dimmed = new THREE.MeshBasicMaterial({
    map: target.texture,
    color: new THREE.Color(0.01, 0.01, 0.01),
  });
  camera.copy(new THREE.PerspectiveCamera(90, 1, 0.5, 2).translateZ(1));
  renderer.render(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), dimmed), camera);
}
