import { reloadAppAsync } from 'expo';

function restart(reason?: string): void {
  void reloadAppAsync(reason);
}

export default {
  restart,
  Restart: restart,
};
