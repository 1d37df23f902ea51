// A site calibration: known marks paired with their shots, the residuals of the fit, and putting it in force.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ResultOf } from '../../../src/field/actions';
import type { ControlPair } from '../../../src/field/types';
import { useAnswer } from '../frame/answer';
import { useKept } from '../frame/kept';
import type { ViewProps } from '../frame/view';
import { RecomputeButton } from '../mend/recompute';
import { Choice, Facts, Icon } from '../parts/controls';
import { Question, useBusy } from '../parts/form';
import { Screen } from '../parts/screen';
import { PointPicker } from '../picking/picker';
import { calibrateWords } from '../words/calibrate';
import { useSpeech } from '../words/speech';

type Fit = ResultOf<'fit-site'>;

interface PairProps {
  mark: string;
  shot: string | undefined;
  used: boolean;
  fit: Fit | undefined;
  onClick: () => void;
}

function PairRow({ mark, shot, used, fit, onClick }: PairProps): JSX.Element {
  const say = useSpeech(calibrateWords);
  const residual = (used ? fit?.residuals : fit?.excluded)?.find(({ id }) => id === mark);
  const remark = !used ? say.leftOut : residual?.blunder && say.disagrees;
  return (
    <button
      role="checkbox"
      aria-checked={used}
      class={used && residual?.blunder ? 'control caution' : 'control'}
      onClick={onClick}
    >
      <Icon name={used ? 'check' : 'cross'} />
      <span>
        <b>{shot === mark ? mark : `${mark} = ${shot ?? ''}`}</b> {remark}{' '}
        <small>
          E&nbsp;{say.signed(residual?.east)} N&nbsp;{say.signed(residual?.north)} H&nbsp;
          {say.signed(residual?.height)}
        </small>
      </span>
    </button>
  );
}

function Parameters({ fit }: { fit: Fit }): JSX.Element {
  const say = useSpeech(calibrateWords);
  const { from, to, rotation, scale, heightOffset } = fit.similarity;
  return (
    <>
      {fit.fault && <p class="note bad">{say.notice(fit.fault)}</p>}
      {fit.cautions.map((caution, index) => (
        <p key={index} class="note caution">
          {say.notice(caution)}
        </p>
      ))}
      <Facts
        rows={[
          [
            'ΔE / ΔN',
            `${say.signed(to.easting - from.easting)} / ${say.signed(to.northing - from.northing)}\u00a0m`,
          ],
          ['ΔH', `${say.signed(heightOffset)}\u00a0m`],
          [say.rotation, `${say.signed(rotation * 3600, 1)}″`],
          [say.scale, `${say.signed((scale - 1) * 1e6, 1)}\u00a0ppm`],
          [say.sigmas, `${say.number(fit.sigma.horizontal)} / ${say.metres(fit.sigma.vertical)}`],
        ]}
      />
    </>
  );
}

/** Asks for the mark, and then for its shot. */
function NewPair({
  onPair,
  onClose,
  ...view
}: ViewProps & { onPair: (pair: ControlPair) => void; onClose: () => void }): JSX.Element {
  const say = useSpeech(calibrateWords);
  const [mark, setMark] = useState<string>();
  return (
    <PointPicker
      {...view}
      key={mark}
      label={mark === undefined ? say.whichMark : say.whichShot(mark)}
      sources={mark === undefined ? ['design'] : ['shots']}
      onPick={({ id, key }) => (mark === undefined ? setMark(id) : onPair({ mark, shot: key! }))}
      onClose={onClose}
    />
  );
}

function InForce(view: ViewProps): JSX.Element | null {
  const say = useSpeech(calibrateWords);
  const [asking, setAsking] = useState(false);
  const { site } = view.live.heard?.field.setup ?? {};
  if (!site && !view.live.heard?.field.outdatedCount) return null;
  return (
    <section class="wide">
      {site && (
        <div class="with-buttons">
          <p class="note">{say.inForce(site.name)}</p>
          <button onClick={() => setAsking(true)}>{say.takeOff}</button>
        </div>
      )}
      <RecomputeButton {...view} />
      {asking && (
        <Question
          title={say.site}
          text={say.takeOffHint}
          yes={say.takeOff}
          onYes={() => view.act('change-setup', { site: null }).then(() => setAsking(false))}
          onClose={() => setAsking(false)}
        />
      )}
    </section>
  );
}

export function CalibrateView(view: ViewProps): JSX.Element {
  const { host, points, jobVersion } = view;
  const say = useSpeech(calibrateWords);
  const [own, setOwn] = useKept<ControlPair[]>(host, 'control pairs', []);
  const [leftOut, setLeftOut] = useKept<string[]>(host, 'marks left out', []);
  const [heights, setHeights] = useKept(host, 'calibrate heights', true);
  const [pairing, setPairing] = useState(false);
  const [busy, run] = useBusy();

  const shotOf = (key: string): string | undefined =>
    points.stored.find((point) => point.key === key && point.status !== 'deleted')?.id;
  const standing = own.filter(({ mark, shot }) => points.find(mark) && shotOf(shot) !== undefined);
  const byName = useAnswer(host, 'control-pairs', {}, jobVersion).latest ?? [];
  const pairs = [
    ...byName.filter((pair) => !standing.some(({ mark, shot }) => mark === pair.mark || shot === pair.shot)),
    ...standing,
  ];
  const exclude = leftOut.filter((mark) => pairs.some((pair) => pair.mark === mark));
  const request = { pairs, exclude, heights };
  const { result: fit, refusal } = useAnswer(host, 'fit-site', request, pairs.length > 0 ? jobVersion : null);

  const toggle = (mark: string): void =>
    setLeftOut(exclude.includes(mark) ? exclude.filter((other) => other !== mark) : [...exclude, mark]);
  const pair = (added: ControlPair): void => {
    setOwn([...standing.filter(({ mark, shot }) => mark !== added.mark && shot !== added.shot), added]);
    setPairing(false);
  };
  const apply = async (): Promise<void> => {
    if (await view.act('apply-site', request))
      view.tell({ title: say.applied, tone: 'good', text: say.appliedHint });
  };

  return (
    <Screen title={say.tools.calibrate} onBack={view.back}>
      <InForce {...view} />
      <section>
        <p class="note">{pairs.length === 0 ? say.noPairs : say.residualsHint}</p>
        {pairs.map(({ mark, shot }) => (
          <PairRow
            key={mark}
            {...{ mark, fit }}
            shot={shotOf(shot)}
            used={!exclude.includes(mark)}
            onClick={() => toggle(mark)}
          />
        ))}
        <button onClick={() => setPairing(true)}>{say.addPair}</button>
      </section>
      {pairs.length > 0 && (
        <section>
          <Choice
            label={say.height}
            options={{ with: say.withHeights, without: say.planeOnly }}
            chosen={heights ? 'with' : 'without'}
            choose={(choice) => setHeights(choice === 'with')}
          />
          {refusal && <p class="note bad">{say.failure(refusal)}</p>}
          {fit && <Parameters fit={fit} />}
          <button class="primary" disabled={busy || !fit || fit.fault !== null} onClick={() => run(apply)}>
            {say.apply}
          </button>
        </section>
      )}
      {pairing && <NewPair {...view} onPair={pair} onClose={() => setPairing(false)} />}
    </Screen>
  );
}
