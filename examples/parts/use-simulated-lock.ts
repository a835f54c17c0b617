import { useState } from 'react';

/** All that the panel needs of a lock. Put a relay and a store of hashed codes behind it. */
export interface Lock {
  readonly isOpen: boolean;
  setOpen(isOpen: boolean): void;
  whose(code: string): 'guest' | 'owner' | undefined;
  /** Returns false if the code is taken. */
  setGuestCode(code: string): boolean;
}

const OWNER_CODE = '9999';

export function useSimulatedLock(): Lock {
  const [isOpen, setOpen] = useState(false);
  const [guestCode, setGuestCode] = useState('1234');
  return {
    isOpen,
    setOpen,
    whose: (code) => (code === OWNER_CODE ? 'owner' : code === guestCode ? 'guest' : undefined),
    setGuestCode(code) {
      if (code !== OWNER_CODE) setGuestCode(code);
      return code !== OWNER_CODE;
    },
  };
}
