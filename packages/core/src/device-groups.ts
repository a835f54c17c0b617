const groups = new WeakMap<object, readonly string[]>();

/** Records the groups that, by custom, own the device files which a backend or an input opens. */
export function withGroups<Device extends object>(device: Device, ...names: (string | false)[]): Device {
  groups.set(
    device,
    names.filter((name) => name !== false),
  );
  return device;
}

/** Undefined for a device of the user's own. */
export function groupsOf(device: object): readonly string[] | undefined {
  return groups.get(device);
}
