import { useClock, useInterval } from 'nematic';
import { useState } from 'react';

export interface Track {
  readonly name: string;
  readonly artist: string;
  readonly seconds: number;
}

export interface Folder {
  readonly name: string;
  readonly entries: readonly Entry[];
}

export type Entry = Track | Folder;

export interface Controls {
  readonly isPlaying: boolean;
  readonly volume: number;
  readonly shuffle: boolean;
  readonly repeat: boolean;
}

/** All that the panel needs of a player. Put MPD or Mopidy behind it. */
export interface Player extends Controls {
  readonly track: Track;
  readonly elapsed: number;
  set(controls: Partial<Controls>): void;
  play(track: Track): void;
  skip(tracks: number): void;
  /** With no folder, the top of the library. */
  browse(folder?: Entry): Promise<readonly Entry[]>;
}

const album = (artist: string, name: string, titles: readonly string[]): Folder => ({
  name,
  entries: titles.map((title, at) => ({ name: title, artist, seconds: 185 + ((at * 47) % 120) })),
});
const numbered = (count: number, title: (number: number) => string) =>
  Array.from({ length: count }, (_, at) => title(at + 1));

const LIBRARY: readonly Folder[] = [
  {
    name: 'Satie',
    entries: [
      album('Erik Satie', 'Gymnopédies', ['Gymnopédie No. 1: Lent et douloureux', 'No. 2: Lent et triste']),
      album(
        'Erik Satie',
        'Gnossiennes',
        numbered(6, (number) => `Gnossienne No. ${number}`),
      ),
    ],
  },
  album(
    'Scarlatti',
    'Scarlatti',
    numbered(555, (number) => `Sonata K. ${number}`),
  ),
  album('Debussy', 'Debussy', ['Clair de lune', 'La cathédrale engloutie', 'Rêverie']),
];

const tracksOf = (entry: Entry): Track[] => ('entries' in entry ? entry.entries.flatMap(tracksOf) : [entry]);
const TRACKS = LIBRARY.flatMap(tracksOf);

/** A prime, so that shuffling reaches every track. */
const SHUFFLE_STRIDE = 211;
const DISK_MS = 400;

export function useSimulatedPlayer(): Player {
  const clock = useClock();
  const [controls, setControls] = useState<Controls>({
    isPlaying: true,
    volume: 40,
    shuffle: false,
    repeat: false,
  });
  const [{ index, elapsed }, setPlace] = useState({ index: 0, elapsed: 72 });
  const track = TRACKS[index];
  const set = (changes: Partial<Controls>) => setControls((before) => ({ ...before, ...changes }));
  const skip = (tracks: number) =>
    setPlace({
      index: (index + tracks * (controls.shuffle ? SHUFFLE_STRIDE : 1) + TRACKS.length) % TRACKS.length,
      elapsed: 0,
    });
  useInterval(
    () =>
      elapsed < track.seconds ? setPlace({ index, elapsed: elapsed + 1 }) : skip(controls.repeat ? 0 : 1),
    controls.isPlaying ? 1000 : null,
  );
  return {
    ...controls,
    track,
    elapsed,
    set,
    skip,
    play(chosen) {
      setPlace({ index: TRACKS.indexOf(chosen), elapsed: 0 });
      set({ isPlaying: true });
    },
    browse: (folder) =>
      new Promise((resolve) =>
        clock.after(DISK_MS, () => resolve(folder && 'entries' in folder ? folder.entries : LIBRARY)),
      ),
  };
}
