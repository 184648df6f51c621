import 'media-chrome';
import 'turntable-elements/record-player';

document.body.innerHTML = `<media-controller audio>
  <record-player slot="media" src="/media/tone-60.wav"></record-player>
  <media-control-bar style="width: 560px">
    <media-play-button></media-play-button><media-time-range></media-time-range>
    <media-time-display showduration></media-time-display><media-mute-button></media-mute-button>
  </media-control-bar>
</media-controller>`;
