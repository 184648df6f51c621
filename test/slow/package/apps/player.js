import 'turntable-elements/record-player';

document.body.append(document.createElement('record-player'));
