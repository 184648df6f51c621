export const isWebKit = 'getStartDate' in HTMLMediaElement.prototype;
export const isFirefox = 'mozHasAudio' in HTMLVideoElement.prototype;
