/** The errno name of a failed system call. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The group that owns a device file on Raspberry Pi OS. */
export type DeviceGroup = 'input' | 'gpio' | 'i2c' | 'spi' | 'video';

/** Says why a device file would not open, and what to do. */
export function openProblem(path: string, group: DeviceGroup, error: unknown): string {
  if (codeOf(error) !== 'EACCES' && codeOf(error) !== 'EPERM') {
    return `Cannot open ${path}: ${messageOf(error)}. Check that the device is still attached.`;
  }
  return `No permission to open ${path}. Run "sudo usermod -aG ${group} $USER" and log in again, or give the service SupplementaryGroups=${group}. If "ls -l ${path}" shows another group, join that one; if it shows root, add a udev rule.`;
}
