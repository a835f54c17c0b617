// An app on a controller of one's own, which the config beside it names: npx nematic dev examples/uc1601/app.tsx
import { Text, useInput } from 'nematic';
import { useState } from 'react';

export default function App() {
  const [presses, setPresses] = useState(0);
  useInput(() => setPresses(presses + 1));
  return <Text>UC1601: {presses} keys</Text>;
}
