import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'turntable-elements';
import 'turntable-elements/react';

function App() {
  const [angle, setAngle] = useState(10);
  return (
    <>
      <pivot-arm
        interactive
        angle={angle}
        step="5"
        valueText={(degrees) => `${degrees} points`}
        oninput={(event) => setAngle(event.angle)}
      />
      <spin-record rpm={angle} paused={angle > 10} spinUp="0.5s" />
      <output>{angle}</output>
    </>
  );
}

// @ts-expect-error There is no such renderer.
export const wrong = <spin-record renderer="canvas" />;

createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);
