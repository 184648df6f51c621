import 'media-chrome';
import 'turntable-elements/record-player';

document.body.innerHTML = `<media-controller id="controller" gesturesdisabled nohotkeys style="width: 560px; background: none">
  <record-player slot="media" src="/media/tone-60.wav"></record-player>
</media-controller>
<media-control-bar mediacontroller="controller" style="display: flex; width: 560px">
  <media-play-button></media-play-button><media-time-range></media-time-range>
  <media-time-display showduration></media-time-display><media-mute-button></media-mute-button>
</media-control-bar>`;
