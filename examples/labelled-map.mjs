// A map of an imaginary island: a concave coast with a lake in it, a road, and labelled towns.
import { createContext } from 'osmesa';
import { fillPolygon, ortho2D } from 'osmesa/glu';
import { renderTiled, saveImage } from 'osmesa/image';
import { drawText } from 'osmesa/text';

const { cos, sin, PI } = Math;
const turns = Array.from({ length: 200 }, (_, i) => (i * PI) / 100);
const reach = (t) => 1 + 0.22 * sin(3 * t) + 0.12 * cos(7 * t) + 0.03 * sin(19 * t);
const shore = (y, r) => turns.map((t) => [1.35 * r * reach(t) * cos(t), y + r * reach(t) * sin(t)]);
const towns = { Ålesvík: [-45, 9], 'São Brás': [-13, -17], Λιμάνι: [14, -12], Маяк: [43, 17] };

const gl = createContext({ width: 480, height: 360 });
gl.clearColor(0.66, 0.82, 0.92, 1);
ortho2D(gl, -80, 80, -64, 56);
const map = await renderTiled(gl, { width: 480, height: 360, supersample: 4 }, () => {
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.color3f(0.93, 0.91, 0.78);
  fillPolygon(gl, [shore(0, 42), shore(10, 11)]);
  gl.color3f(0.75, 0.3, 0.2);
  gl.begin(gl.LINE_STRIP);
  for (const town of Object.values(towns)) gl.vertex2dv(town);
  gl.end();
  for (const [name, [x, y]] of Object.entries(towns)) {
    gl.rectf(x - 1, y - 1, x + 1, y + 1);
    drawText(gl, name, [x, y + (y > 0 ? 3 : -7)], { size: 15, color: [0, 0, 0], align: 'center' });
  }
  drawText(gl, 'Nowhere Island', [-76, -60], { size: 20, color: [0.1, 0.25, 0.45] });
});
await saveImage(map, process.argv[2] ?? 'map.png');
gl.destroy();
