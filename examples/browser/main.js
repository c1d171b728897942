import { loadC } from 'ecru/host';
import { drawFrameTimes, drawHeap } from './charts.js';
import url from './sparks.c';

const PHASES = ['idle', 'unmarking', 'reading roots', 'marking', 'sweeping'];
const FRAMES_SHOWN = 240;

const element = (id) => document.getElementById(id);
const mebibytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MiB`;

const scene = element('scene');
const { width, height } = scene;
const program = await loadC(fetch(url));
const { create_world, advance, collections, phase, collector_time } = program.exports;
const world = program.hold(create_world(width, height));
const frames = [];

function showFigures(groups) {
  const sum = (key) => groups.reduce((total, group) => total + group[key], 0);
  element('heap').textContent = mebibytes(sum('bytes'));
  element('used').textContent = mebibytes(sum('used'));
  element('collections').textContent = collections();
  element('phase').textContent = PHASES[phase()];
  element('worst').textContent = `${Math.max(...frames.map(({ collector }) => collector)).toFixed(1)} ms`;
}

function frame() {
  const [began, collectorBefore] = [performance.now(), collector_time()];
  const pixels = advance(world) >>> 0;
  frames.push({ total: performance.now() - began, collector: collector_time() - collectorBefore });
  if (frames.length > FRAMES_SHOWN) frames.shift();

  // The call may have grown the memory, so the view is made after it.
  const bytes = new Uint8ClampedArray(program.memory.buffer, pixels, 4 * width * height);
  scene.getContext('2d').putImageData(new ImageData(bytes, width), 0, 0);
  const groups = program.blocks();
  drawHeap(element('map'), groups);
  drawFrameTimes(element('frames'), frames, FRAMES_SHOWN);
  showFigures(groups);
  requestAnimationFrame(frame);
}

requestAnimationFrame(frame);
