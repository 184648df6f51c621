// A level meter on all that the deck sounds: music, scratches and noise.
const [deck, needle, noise, metered] = ['deck', 'needle', 'noise', 'metered'].map((id) =>
  document.getElementById(id),
);
const READINGS_A_SECOND = 20;
let analyser;
let timer;

function showLevel() {
  const samples = new Float32Array(analyser.fftSize);
  analyser.getFloatTimeDomainData(samples);
  const power = samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
  needle.value = Math.max(needle.valueMin, 10 * Math.log10(power));
}

// Only on request: through Web Audio a phone may stop the music when its screen locks.
metered.onchange = () => {
  if (!analyser) {
    const context = new AudioContext();
    analyser = new AnalyserNode(context);
    deck.createAudioNode(context).connect(analyser).connect(context.destination);
  }
  clearInterval(timer);
  if (metered.checked) timer = setInterval(showLevel, 1000 / READINGS_A_SECOND);
  else needle.value = needle.valueMin;
};

noise.onchange = () => {
  deck.surfaceNoise = noise.checked ? 0.5 : 0;
};
