// Renders the manual's 360° photos into demo/photos, by WebGL in Chromium.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { launchChromium } from '../browsers/launch.mjs';

const COUNT = 36;
const SIZE = { width: 720, height: 600 };
/** The first photo shows the front and one side. */
const FIRST_DEGREES = -30;

/** In the page. It draws at twice the size, for smooth edges. */
function setUp(shader, { width, height }) {
  const gl = new OffscreenCanvas(2 * width, 2 * height).getContext('webgl');
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, 'attribute vec4 corner; void main() { gl_Position = corner; }'],
    [gl.FRAGMENT_SHADER, shader],
  ]) {
    const stage = gl.createShader(type);
    gl.shaderSource(stage, source);
    gl.compileShader(stage);
    if (!gl.getShaderParameter(stage, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(stage));
    gl.attachShader(program, stage);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.of(-1, -1, 3, -1, -1, 3), gl.STATIC_DRAW);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  gl.enableVertexAttribArray(0);
  gl.uniform2f(gl.getUniformLocation(program, 'size'), 2 * width, 2 * height);

  window.render = (degrees) => {
    gl.uniform1f(gl.getUniformLocation(program, 'turn'), (degrees * Math.PI) / 180);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    const photo = Object.assign(document.createElement('canvas'), { width, height });
    photo.getContext('2d').drawImage(gl.canvas, 0, 0, width, height);
    return photo.toDataURL('image/webp', 0.7).split(',')[1];
  };
}

const browser = await launchChromium();
const page = await browser.newPage();
await page.evaluate(setUp, readFileSync(new URL('radio.frag', import.meta.url), 'utf8'), SIZE);
mkdirSync('demo/photos', { recursive: true });
for (let index = 0; index < COUNT; index++) {
  const photo = await page.evaluate(
    (degrees) => window.render(degrees),
    FIRST_DEGREES + (360 * index) / COUNT,
  );
  writeFileSync(`demo/photos/radio-${String(index + 1).padStart(2, '0')}.webp`, Buffer.from(photo, 'base64'));
}
await browser.close();
