const BLOCK_BYTES = 4096;
const FRAME_MILLISECONDS = 1000 / 60;

const FREE = [44, 42, 37];
const SPARSE = [244, 160, 80];
const FULL = [86, 176, 207];

/** One pixel for each block, in order of address. The page scales the canvas up. */
export function drawHeap(canvas, groups) {
  const blocks = groups.reduce((count, { bytes }) => count + bytes / BLOCK_BYTES, 0);
  const side = Math.max(canvas.width, 16 * Math.ceil(Math.sqrt(blocks) / 16));
  if (side > canvas.width) canvas.width = canvas.height = side;
  const image = new ImageData(side, side);
  let at = 0;
  for (const { bytes, used } of groups) {
    for (const end = at + (4 * bytes) / BLOCK_BYTES; at < end; at += 4) {
      for (let channel = 0; channel < 3; channel++) {
        image.data[at + channel] = used
          ? SPARSE[channel] + ((FULL[channel] - SPARSE[channel]) * used) / bytes
          : FREE[channel];
      }
      image.data[at + 3] = 255;
    }
  }
  canvas.getContext('2d').putImageData(image, 0, 0);
}

/** A bar for each frame. The canvas is as tall as a frame lasts at 60 a second. */
export function drawFrameTimes(canvas, frames, most) {
  const context = canvas.getContext('2d');
  const { width, height } = canvas;
  context.clearRect(0, 0, width, height);
  for (const [part, colour] of Object.entries({ total: FULL, collector: SPARSE })) {
    context.fillStyle = `rgb(${colour})`;
    for (const [index, frame] of frames.entries()) {
      context.fillRect((index * width) / most, height, width / most - 1, (-height * frame[part]) / FRAME_MILLISECONDS);
    }
  }
}
