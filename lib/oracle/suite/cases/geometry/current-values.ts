import type { Argument, Draft } from '../../case';
import { type Body, clause, forEach, forRows } from '../../clause';
import {
  completed,
  COORDINATE_TYPES,
  type DataType,
  EVERY_TYPE,
  type Form,
  formsOf,
  fromFraction,
  isFloat,
  isUnsigned,
  toFraction,
} from '../../data-types';
import { expectColumns } from '../../expect-pixels';
import { bytes } from '../../inputs';
import { sequence } from '../../model/picture';
import {
  COLOR_PROBE,
  FOG_COORD_PROBE,
  NORMAL_PROBE,
  type Probe,
  SECONDARY_COLOR_PROBE,
  texCoordProbe,
} from '../../probes';
import type { Script } from '../../script';
import { column } from '../../shapes';

/** Two sets of values for an attribute in some type, and what they stand for. */
export interface Samples {
  readonly given: (type: DataType) => number[][];
  readonly meant: (type: DataType, value: number) => number;
}

export const FRACTIONS: Samples = {
  given: (type) =>
    [
      [0.7, 0.2, 0.9, 0.4],
      [0.3, -0.6, 0.5, 0.8],
    ].map((set) => set.map((fraction) => fromFraction(type, fraction))),
  meant: toFraction,
};

export const COORDINATES: Samples = {
  given: (type) =>
    [
      [3, -2, 4, 2],
      [-4, 5, -3, 3],
    ].map((set) =>
      set.map((value) =>
        isUnsigned(type) ? 40 * Math.abs(value) : value + Number(isFloat(type)) / 4,
      ),
    ),
  meant: (_, value) => value,
};

interface Attribute {
  readonly forms: Record<string, Form>;
  readonly variable: string;
  readonly samples: Samples;
  /** How many values the variable has. */
  readonly count: number;
  readonly probe?: Probe;
}

const ATTRIBUTES: Readonly<Record<string, Attribute>> = {
  color: {
    forms: formsOf('color', EVERY_TYPE, [3, 4]),
    variable: 'CURRENT_COLOR',
    samples: FRACTIONS,
    count: 4,
    probe: COLOR_PROBE,
  },
  'secondary-color': {
    forms: formsOf('secondaryColor', EVERY_TYPE, [3]),
    variable: 'CURRENT_SECONDARY_COLOR',
    samples: FRACTIONS,
    count: 4,
    probe: SECONDARY_COLOR_PROBE,
  },
  normal: {
    forms: formsOf('normal', 'b s i f d', [3]),
    variable: 'CURRENT_NORMAL',
    samples: FRACTIONS,
    count: 3,
    probe: NORMAL_PROBE,
  },
  'fog-coord': {
    forms: formsOf('fogCoord', 'f d'),
    variable: 'CURRENT_FOG_COORD',
    samples: FRACTIONS,
    count: 1,
    probe: FOG_COORD_PROBE,
  },
  'tex-coord': {
    forms: formsOf('texCoord', COORDINATE_TYPES, [1, 2, 3, 4]),
    variable: 'CURRENT_TEXTURE_COORDS',
    samples: COORDINATES,
    count: 4,
    probe: texCoordProbe(8),
  },
  index: {
    forms: formsOf('index', 'ub s i f d'),
    variable: 'CURRENT_INDEX',
    samples: COORDINATES,
    count: 1,
  },
};

/** Sends each set of samples, and hands `then` what the attribute must have become. */
function sendEach(
  s: Script,
  { type, size, call }: Form,
  samples: Samples,
  then: (values: number[], at: number) => void,
  ...leading: Argument[]
): void {
  for (const [at, given] of samples.given(type).entries()) {
    s.call(...call(given, ...leading));
    then(
      given.slice(0, size).map((value) => samples.meant(type, value)),
      at,
    );
  }
}

function queried(form: Form, { variable, samples, count, forms }: Attribute): Body {
  return (s) => {
    // What a short form leaves out must not survive from before.
    const longest = Object.keys(forms).find((name) => name.endsWith('4f'));
    if (longest && form.size < 4) s.call(longest, 0.5, 0.5, 0.5, 0.5);
    sendEach(s, form, samples, (values) =>
      s.expectQuery(['getFloatv', variable], completed(values).slice(0, count)),
    );
  };
}

function drawn(
  s: Script,
  form: Form,
  samples: Samples,
  probe: Probe,
  ...leading: Argument[]
): void {
  const colors: (readonly number[])[] = [];
  probe.setUp(s);
  const paint = (values: number[], at: number): void => {
    s.call(...column(at));
    colors.push(probe.shows(values));
  };
  sendEach(s, form, samples, paint, ...leading);
  expectColumns(s, colors, probe.slack);
}

function multiTexCoords(): Draft[] {
  const forms = formsOf('multiTexCoord', COORDINATE_TYPES, [1, 2, 3, 4]);
  const onUnits = (s: Script, { type, size, call }: Form, units: readonly number[]): void => {
    const shift = s.inputs.below(1000);
    const valuesOf = (unit: number): number[] =>
      COORDINATES.given(type)[unit % 2].map((value) => value + 2 * unit + shift);
    for (const unit of units) s.call(...call(valuesOf(unit), `TEXTURE${unit}`));
    for (const unit of units) {
      s.call('activeTexture', `TEXTURE${unit}`);
      s.expectQuery(['getFloatv', 'CURRENT_TEXTURE_COORDS'], completed(valuesOf(unit), size));
    }
  };
  return [
    ...clause(
      'current/multi-tex-coord',
      'Each form of multiTexCoord sets the coordinates of the unit that it names.',
      {
        ...forRows(forms, (s, form) => onUnits(s, form, [0, 1])),
        ...forEach(['4-units', '8-units'], (s, name) => {
          const units = sequence(parseInt(name), (unit) => unit);
          s.requiresAtLeast(['getIntegerv', 'MAX_TEXTURE_UNITS'], [units.length]);
          for (const form of Object.values(forms)) onUnits(s, form, units);
        }),
      },
    ),
    ...clause(
      'attribute/multi-tex-coord',
      "A vertex takes each unit's current texture coordinates, whichever unit is active.",
      forRows(forms, (s, form) => {
        const probe = texCoordProbe(8);
        const setUp = (): void => {
          s.call('activeTexture', 'TEXTURE1');
          probe.setUp(s);
          s.call('activeTexture', 'TEXTURE0');
        };
        drawn(s, form, COORDINATES, { ...probe, setUp }, 'TEXTURE1');
      }),
    ),
  ];
}

export function currentValueCases(): Draft[] {
  const cases = Object.entries(ATTRIBUTES).flatMap(([name, attribute]) => {
    const { forms, variable, samples, probe } = attribute;
    return [
      ...clause(
        `current/${name}`,
        `Each form sets ${variable}; a short one fills the rest from (0, 0, 0, 1).`,
        forRows(forms, (s, form) => queried(form, attribute)(s)),
      ),
      ...clause(
        `attribute/${name}`,
        `A vertex takes ${variable}, whichever form set it.`,
        probe ? forRows(forms, (s, form) => drawn(s, form, samples, probe)) : {},
      ),
    ];
  });
  return [
    ...cases,
    ...multiTexCoords(),
    ...clause(
      'current/edge-flag',
      'Both forms set EDGE_FLAG.',
      forEach(['edgeFlag', 'edgeFlagv'], (s, name) => {
        for (const flag of [0, 1]) {
          s.call(name, name === 'edgeFlag' ? flag : bytes(flag));
          s.expectQuery(['getBooleanv', 'EDGE_FLAG'], [flag]);
        }
      }),
    ),
  ];
}
