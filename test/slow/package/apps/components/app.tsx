// Each control gets the same form, so that the test can hold ours against React's <input>.
import { type ReactNode, StrictMode, useEffect, useRef, useState, version } from 'react';
import * as Turntable from 'turntable-elements/react';
import {
  PivotArm,
  PivotDial,
  RecordPlayer,
  SpinPhotos,
  SpinRecord,
  SpinWheel,
} from 'turntable-elements/react';

interface Shared {
  id: string;
  name: string;
  form?: string;
  value?: number;
  defaultValue?: number;
  onChange?(event: { currentTarget: { valueAsNumber: number } }): void;
}

const CONTROLS: Record<string, (props: Shared) => ReactNode> = {
  native: (props) => <input type="range" min={0} max={10} {...props} />,
  dial: (props) => <PivotDial interactive min={0} max={10} style={{ width: 100 }} {...props} />,
  arm: (props) => (
    <PivotArm interactive valueMin={0} valueMax={10} valueStep={1} style={{ width: 20 }} {...props} />
  ),
};

function Settings({ kind }: { kind: string }) {
  const Control = CONTROLS[kind];
  const [level, setLevel] = useState(2);
  const [saved, setSaved] = useState<string[]>([]);
  const save = (data: FormData) => setSaved((before) => [...before, [...data.values()].join(' ')]);
  // React 19 resets a form after its action.
  const submitting = version.startsWith('18')
    ? {
        onSubmit(event: React.FormEvent<HTMLFormElement>) {
          event.preventDefault();
          save(new FormData(event.currentTarget));
          event.currentTarget.reset();
        },
      }
    : { action: save as never };
  return (
    <section id={kind}>
      <form id={`${kind}-form`} {...submitting}>
        <Control
          id={`${kind}-held`}
          name="held"
          value={level}
          onChange={(event) => setLevel(Math.min(7, event.currentTarget.valueAsNumber))}
        />
        <Control id={`${kind}-free`} name="free" defaultValue={4} />
        <button type="submit">Save</button>
        <button type="button" onClick={() => setLevel(0)}>
          Clear
        </button>
      </form>
      <Control id={`${kind}-outside`} name="outside" form={`${kind}-form`} defaultValue={9} />
      <output>{JSON.stringify({ level, saved })}</output>
    </section>
  );
}

function Others() {
  const [heard, setHeard] = useState<string[]>([]);
  const [angle, setAngle] = useState(10);
  const hear = (what: string) => setHeard((before) => [...before, what]);
  const wheel = useRef<SpinWheel>(null);
  const isFirst = heard.length === 0;
  return (
    <div className="others">
      <button id="spin" onClick={() => wheel.current!.spin('Bo')} />
      <SpinWheel ref={wheel} spinDown={0} onResult={(event) => hear(event.value)}>
        <option>Ada</option>
        <option>Bo</option>
      </SpinWheel>
      <SpinRecord
        paused
        angle={20}
        spinUp={500}
        className="disc"
        hidden={false}
        interactive={false}
        {...(isFirst && { rpm: 45 })}
      />
      <PivotArm
        id="angled"
        interactive
        angle={angle}
        valueText={(degrees) => `${degrees} points`}
        onInput={(event) => setAngle(Math.min(11, event.angle))}
        onChangeEnd={(event) => hear(`end ${event.value}`)}
      />
      <RecordPlayer
        src="/media/tone-6.wav"
        volume={0.5}
        currentTime={2}
        onLoadedMetadata={() => (document.title += '+')}
      />
      <SpinPhotos frames={[]} />
      {Object.entries(Turntable).map(([name, Component]) => (
        <Component key={name} className="bare" />
      ))}
      <p id="heard">{heard.join()}</p>
    </div>
  );
}

export function App() {
  useEffect(() => void (document.body.dataset.ready = 'yes'), []);
  return (
    <StrictMode>
      {Object.keys(CONTROLS).map((kind) => (
        <Settings key={kind} kind={kind} />
      ))}
      <Others />
    </StrictMode>
  );
}

// @ts-expect-error There is no such renderer.
export const wrong = <SpinRecord renderer="canvas" />;
