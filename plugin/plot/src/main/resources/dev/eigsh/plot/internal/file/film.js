'use strict';
const byId = id => document.getElementById(id);
const film = JSON.parse(byId('film').textContent);
const order = Math.sqrt(film.shots[0].re.length);
const lastShot = film.shots.length - 1;
const DECADES = 16;
let current = 0;
let timer = null;
let pointer = null;

const style = () => getComputedStyle(document.documentElement);
const color = name => style().getPropertyValue('--' + name).trim();
const brief = (x, digits) => x === null ? 'not finite' : x !== 0 && (Math.abs(x) < 1e-3 || Math.abs(x) >= 1e6)
  ? x.toExponential(digits - 1) : String(Number(x.toPrecision(digits)));

/** A cleared canvas at the density of the screen, with its size and that of the text. */
function open(id) {
  const canvas = byId(id);
  const {clientWidth: width, clientHeight: height} = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext('2d');
  const em = parseFloat(style().fontSize);
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, {font: `${0.8 * em}px system-ui, sans-serif`, textBaseline: 'middle', lineJoin: 'round'});
  return {pen, width, height, em};
}

function stroke(pen, points, name, width) {
  pen.beginPath();
  points.forEach(point => pen.lineTo(...point));
  Object.assign(pen, {strokeStyle: color(name), lineWidth: width}).stroke();
}

function disc(pen, [x, y], radius, name) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(pen, {fillStyle: color(name)}).fill();
}

function write(pen, text, x, y, textAlign) {
  Object.assign(pen, {fillStyle: color('ink'), textAlign}).fillText(text, x, y);
}

/** The colour for a share of the decades. The top two, where most entries lie, have half of the contrast. */
function ramp() {
  const [faint, middle, strong] = ['faint', 'middle', 'strong'].map(name => color(name).match(/\w\w/g).map(hex => parseInt(hex, 16)));
  const mix = (from, to, share) => `rgb(${from.map((part, k) => Math.round(part + share * (to[k] - part)))})`;
  return share => share < 0.875 ? mix(faint, middle, share / 0.875) : mix(middle, strong, 8 * share - 7);
}

function cells() {
  const {clientWidth: width, clientHeight: height} = byId('matrix');
  const size = Math.max(1, Math.floor((Math.min(width, height) - 8) / order));
  return {size, left: Math.round((width - size * order) / 2), top: Math.round((height - size * order) / 2)};
}

function drawMatrix(shot) {
  const {pen, em} = open('matrix');
  const {size, left, top} = cells();
  const shade = ramp();
  const gap = size > 12 ? 1 : 0;
  const outline = (row, col, count, name, width) => {
    Object.assign(pen, {strokeStyle: color(name), lineWidth: width});
    pen.strokeRect(left + col * size, top + row * size, count * size, count * size);
  };
  outline(0, 0, order, 'rule', 1);
  shot.re.forEach((re, k) => {
    const magnitude = Math.hypot(re, shot.im ? shot.im[k] : 0);
    if (magnitude > 0) {
      pen.fillStyle = shade(Math.max(0, Math.min(1, 1 + Math.log10(magnitude / film.largest) / DECADES)));
      pen.fillRect(left + Math.floor(k / order) * size + gap, top + k % order * size + gap, size - 2 * gap, size - 2 * gap);
    }
  });
  const bold = Math.max(2, Math.min(size / 5, em / 4));
  outline(shot.active[0], shot.active[0], shot.active[1] - shot.active[0] + 1, 'active', bold);
  shot.converged.forEach(row => outline(row, row, 1, 'converged', bold));
  shot.bulge.forEach(k => outline(k % order, Math.floor(k / order), 1, 'bulge', bold));
}

function ticks({min, max}, count, least) {
  const rough = Math.max((max - min) / Math.max(2, count), least);
  const step = [1, 2, 5, 10].map(digit => digit * 10 ** Math.floor(Math.log10(rough))).find(each => each >= rough);
  const first = Math.ceil(min / step);
  return Array.from({length: Math.floor(max / step) - first + 1}, (none, k) => Number(((first + k) * step).toPrecision(10)));
}

/** Draws a grid with its labels, and returns where on it a point lies. A point outside is moved to the edge. */
function axes({pen, width, height, em}, x, y, {equal, leastStep = 0, labelY = String}) {
  const [left, right, top, bottom] = [4.2 * em, width - em, 0.6 * em, height - 2.3 * em];
  if (equal) {
    const unit = Math.max((x.max - x.min) / (right - left), (y.max - y.min) / (bottom - top));
    const widened = (axis, pixels) => ({...axis, min: (axis.min + axis.max - unit * pixels) / 2, max: (axis.min + axis.max + unit * pixels) / 2});
    [x, y] = [widened(x, right - left), widened(y, bottom - top)];
  }
  const share = (axis, value) => Math.max(0, Math.min(1, (value - axis.min) / (axis.max - axis.min)));
  const place = ([across, up]) => [left + share(x, across) * (right - left), bottom - share(y, up) * (bottom - top)];
  for (const tick of ticks(x, (right - left) / (3.5 * em), leastStep)) {
    stroke(pen, [place([tick, y.min]), place([tick, y.max])], 'rule', 1);
    write(pen, tick, place([tick, 0])[0], bottom + 0.7 * em, 'center');
  }
  for (const tick of ticks(y, (bottom - top) / (1.5 * em), leastStep)) {
    stroke(pen, [place([x.min, tick]), place([x.max, tick])], 'rule', 1);
    write(pen, labelY(tick), left - 0.4 * em, place([0, tick])[1], 'right');
  }
  stroke(pen, [[left, top], [right, top], [right, bottom], [left, bottom], [left, top]], 'rule', 1);
  write(pen, x.title, (left + right) / 2, bottom + 1.7 * em, 'center');
  pen.save();
  pen.rotate(-Math.PI / 2);
  write(pen, y.title, -(top + bottom) / 2, 0.6 * em, 'center');
  pen.restore();
  return place;
}

function drawPlane(shot) {
  const panel = open('plane');
  const {pen, em} = panel;
  const place = axes(panel, film.plane.x, film.plane.y, {equal: true});
  film.plane.values.forEach(value => disc(pen, place(value), em / 4, 'value'));
  for (const [x, y] of shot.shifts.map(place)) {
    [-1, 1].forEach(side => stroke(pen, [[x - 0.4 * em, y - side * 0.4 * em], [x + 0.4 * em, y + side * 0.4 * em]], 'bulge', em / 7));
  }
}

function drawConvergence(shot) {
  const panel = open('convergence');
  const {pen, em} = panel;
  const {x, y, curves} = film.convergence;
  const place = axes(panel, x, y, {leastStep: 1, labelY: power => power === 0 ? '1' : '1e' + power});
  stroke(pen, [place([shot.step, y.min]), place([shot.step, y.max])], 'active', em / 8);
  for (const curve of curves) {
    stroke(pen, curve.map(place), 'value', em / 8);
    disc(pen, place(curve.at(-1)), em / 5, 'value');
  }
  if (shot.error !== null) {
    disc(pen, place([shot.step, Math.log10(shot.error)]), em / 3, 'active');
  }
  byId('error').textContent = `${y.title} after step ${shot.step}: ${brief(shot.error, 3)}`;
}

function showEntry() {
  const {size, left, top} = cells();
  const [row, col] = pointer ? [pointer.offsetY - top, pointer.offsetX - left].map(offset => Math.floor(offset / size)) : [-1, -1];
  const entry = byId('entry');
  entry.hidden = Math.min(row, col) < 0 || Math.max(row, col) >= order;
  if (!entry.hidden) {
    const {re, im} = film.shots[current];
    const k = col * order + row;
    entry.textContent = `[${row}, ${col}] = ${brief(re[k], 6)}` + (im && im[k] ? ` ${im[k] < 0 ? '-' : '+'} ${brief(Math.abs(im[k]), 6)}i` : '');
    Object.assign(entry.style, {left: `${pointer.clientX + 14}px`, top: `${pointer.clientY + 14}px`});
  }
}

function show(index) {
  current = Math.max(0, Math.min(lastShot, index));
  const shot = film.shots[current];
  byId('slider').value = current;
  byId('caption').textContent = shot.caption;
  [drawMatrix, drawPlane, drawConvergence, showEntry].forEach(draw => draw(shot));
}

function pause() {
  clearTimeout(timer);
  timer = null;
  byId('play').textContent = 'Play';
}

function advance() {
  show(current === lastShot ? 0 : current + 1);
  timer = setTimeout(advance, byId('speed').value);
  byId('play').textContent = 'Pause';
  if (current === lastShot) {
    pause();
  }
}

function goTo(index) {
  pause();
  show(index);
}

function move(direction, wholeStep) {
  let index = current + direction;
  while (wholeStep && film.shots[index] && !film.shots[index].endsStep) {
    index += direction;
  }
  goTo(index);
}

function setDark(dark) {
  document.documentElement.classList.toggle('dark', dark);
  show(current);
}

const playOrPause = () => timer === null ? advance() : pause();
const switchTheme = () => setDark(!document.documentElement.classList.contains('dark'));
const keys = {
  ' ': playOrPause, t: switchTheme, Home: () => goTo(0), End: () => goTo(lastShot),
  ArrowRight: event => move(1, event.shiftKey), ArrowLeft: event => move(-1, event.shiftKey),
  PageDown: () => move(1), PageUp: () => move(-1),
};
addEventListener('keydown', event => {
  const action = keys[event.key === 'T' ? 't' : event.key];
  if (action && !(event.ctrlKey || event.metaKey || event.altKey)) {
    event.preventDefault();
    action(event);
  }
});
// A button that has the focus would take the space a second time.
addEventListener('keyup', event => event.key === ' ' && event.preventDefault());
addEventListener('resize', () => show(current));
byId('play').onclick = playOrPause;
byId('back').onclick = event => move(-1, event.shiftKey);
byId('forward').onclick = event => move(1, event.shiftKey);
byId('theme').onclick = switchTheme;
byId('slider').max = lastShot;
byId('slider').oninput = event => goTo(Number(event.target.value));
byId('matrix').onpointermove = byId('matrix').onpointerleave = event => {
  pointer = event.type === 'pointerleave' ? null : {offsetX: event.offsetX, offsetY: event.offsetY, clientX: event.clientX, clientY: event.clientY};
  showEntry();
};

document.title = byId('title').textContent = film.title;
byId('least').textContent = brief(film.largest / 10 ** DECADES, 1);
byId('largest').textContent = brief(film.largest, 2);
byId('notes').textContent = [...film.notes, 'space plays; arrows move, with Shift by whole steps; point at an entry for its value'].join(' · ');
byId('error').textContent = film.convergence.y.title;
setDark(matchMedia('(prefers-color-scheme: dark)').matches);
