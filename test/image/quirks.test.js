const { deflateSync } = require('node:zlib');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { decodeImage } = require('osmesa/image');
const { makePngChunk } = require('../../dist/image/png-chunks');

const raw = { width: 48, height: 32, channels: 3 };
const noise = Buffer.from(Array.from({ length: 48 * 32 * 3 }, (_, i) => (i * i) % 251));

const spliced = (file, at, removed, added) =>
  Buffer.concat([file.subarray(0, at), Buffer.from(added), file.subarray(at + removed)]);
const marker = (file, code) => file.lastIndexOf(Buffer.of(0xff, code));
const zeros = (length) => Array(length).fill(0);

/** Each quirk must leave the pixels as they are, and each loss must be refused. */
function describeFormat(title, encode, quirks, losses) {
  describe(title, () => {
    let file;
    beforeAll(async () => (file = await encode(sharp(noise, { raw })).toBuffer()));
    test.each(Object.keys(quirks))('decodes with %s', async (name) => {
      const [changed, plain] = await Promise.all(
        [quirks[name](file), file].map((bytes) => decodeImage(bytes)),
      );
      expect(Buffer.compare(changed.data, plain.data)).toBe(0);
    });
    test.each(Object.keys(losses))('is refused with %s', (name) =>
      expect(decodeImage(losses[name](file))).rejects.toMatchObject({ code: 'ERR_OSMESA_IMAGE' }),
    );
  });
}

const padded = (file) => spliced(file, marker(file, 0xdb), 0, [0, 0]);
const JPEG_QUIRKS = {
  'two pad bytes before a table': padded,
  'junk before a scan': (file) => spliced(file, file.indexOf('ffda', 'hex'), 0, [7, 255, 0, 9]),
  'padding before the end marker': (file) => spliced(file, file.length - 2, 0, zeros(40)),
  'no end marker': (file) => file.subarray(0, -2),
  'zeros after the end marker': (file) => spliced(file, file.length, 0, zeros(40)),
  'bytes after the end marker': (file) => spliced(file, file.length, 0, [1, 2, 3]),
  'an unknown JFIF version': (file) =>
    spliced(file, 2, 0, Buffer.from('ffe000104a46494600020100000100010000', 'hex')),
};
const JPEG_LOSSES = {
  'its end cut off': (file) => file.subarray(0, -100),
  'pad bytes, and its end cut off': (file) => padded(file).subarray(0, -100),
  'a gap before the end marker': (file) => spliced(padded(file), file.length - 100, 100, []),
  'zeros in place of its end': (file) => spliced(padded(file), file.length - 60, 62, zeros(900)),
  'zeros in place of its end, and no quirk': (file) =>
    spliced(file, file.length - 60, 60, zeros(900)),
  'its last scan lost': (file) => file.subarray(0, marker(file, 0xda)),
};

describeFormat(
  'a JPEG',
  (image) => image.jpeg(),
  {
    ...JPEG_QUIRKS,
    'zeros for the range of its scan': (file) =>
      spliced(file, marker(file, 0xda) + 11, 3, zeros(3)),
  },
  JPEG_LOSSES,
);
describeFormat(
  'a progressive JPEG',
  (image) => image.jpeg({ progressive: true }),
  JPEG_QUIRKS,
  JPEG_LOSSES,
);

test('a JPEG that lacks its end marker is refused if any of its last rows went with it', async () => {
  const file = await sharp(noise, { raw }).toColourspace('b-w').jpeg().toBuffer();
  for (let lost = 4; lost < 200; lost += 15) {
    await expect(decodeImage(file.subarray(0, -lost))).rejects.toThrow('premature end');
  }
});

const AFTER_HEADER = 33;
const withWrongChecksum = (chunk) => chunk.fill(0, chunk.length - 4);
const profileChunk = (profile) =>
  makePngChunk('iCCP', Buffer.concat([Buffer.from('name\0\0'), deflateSync(profile)]));

describeFormat(
  'a PNG',
  (image) => image.png(),
  {
    'a damaged comment': (file) =>
      spliced(file, AFTER_HEADER, 0, withWrongChecksum(makePngChunk('tEXt', Buffer.from('a\0b')))),
    'a profile that is none': (file) => spliced(file, AFTER_HEADER, 0, profileChunk('nonsense')),
    'no end chunk': (file) => file.subarray(0, -12),
  },
  {
    'its end cut off': (file) => file.subarray(0, -100),
    'damaged pixels': (file) => spliced(file, 300, 40, zeros(40)),
  },
);

function withTag(file, tag, change) {
  const copy = Buffer.from(file);
  let at = copy.readUInt32LE(4) + 2;
  while (copy.readUInt16LE(at) !== tag) at += 12;
  change(copy.subarray(at, at + 12));
  return copy;
}
const X_RESOLUTION = 282;
const withOddTag = (file) => withTag(file, X_RESOLUTION, (entry) => entry.writeUInt16LE(65000));

describeFormat(
  'a TIFF',
  (image) => image.tiff({ compression: 'lzw' }),
  {
    'an unknown tag out of order': withOddTag,
    'two values for one': (file) =>
      withTag(file, X_RESOLUTION, (entry) => entry.writeUInt32LE(2, 4)),
  },
  { 'damaged pixels': (file) => spliced(withOddTag(file), 100, 400, zeros(400)) },
);

describe('an ICC profile', () => {
  /** The smallest profile that says that greys are linear light. */
  function linearGreyProfile() {
    const D50 = '0000f6d6000100000000d32d';
    const profile = Buffer.alloc(192);
    profile.writeUInt32BE(profile.length);
    profile.write('\x02\x10\0\0mntrGRAYXYZ ', 8, 'latin1');
    profile.write('acsp', 36);
    profile.write(D50, 68, 'hex');
    profile.write('\0\0\0\x02wtpt\0\0\0\x9c\0\0\0\x14kTRC\0\0\0\xb0\0\0\0\x0eXYZ ', 128, 'latin1');
    profile.write(D50, 164, 'hex');
    profile.write('curv\0\0\0\0\0\0\0\x01\x01\0', 176, 'latin1');
    return profile;
  }

  // Linear 128/255 is 1.055 × 0.502^(1/2.4) − 0.055 = 188/255 in sRGB.
  test.each([
    [8, 0, 255],
    [8, 4, 128],
    [16, 0, 255],
    [16, 4, 128],
  ])(
    'applies to %d-bit grey of colour type %d, unless ignored',
    async (bitDepth, colorType, alpha) => {
      const samples = bitDepth === 8 ? Uint8Array.of(128, 128) : Uint16Array.of(0x8080, 0x8080);
      const image = { width: 1, height: 1, data: Buffer.from(samples.buffer) };
      const form = {
        bitDepth,
        colorType,
        inputColorType: colorType,
        inputHasAlpha: colorType === 4,
      };
      const file = spliced(
        PNG.sync.write(image, form),
        AFTER_HEADER,
        0,
        profileChunk(linearGreyProfile()),
      );
      expect([...(await decodeImage(file)).data]).toEqual([188, 188, 188, alpha]);
      expect([...(await decodeImage(file, { ignoreProfile: true })).data]).toEqual([
        128,
        128,
        128,
        alpha,
      ]);
    },
  );
});
