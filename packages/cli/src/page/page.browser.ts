import type { PageMessage, Problem, ServerMessage } from '../web/protocol.ts';
import { wireControls } from './controls.ts';
import { byId } from './dom.ts';
import { showWarnings } from './inspector.ts';
import { offerKeys } from './more-keys.ts';
import { offerPanels } from './panel-picker.ts';
import { Stage } from './stage.ts';

const RECONNECT_MS = 1000;
const TOAST_MS = 6000;

function showStatus(state: 'live' | 'error' | 'offline', text: string): void {
  byId('status').dataset.state = state;
  byId('status').textContent = text;
  document.body.classList.toggle('offline', state === 'offline');
}

function showProblem(problem: Problem | undefined): void {
  byId('problem').hidden = problem === undefined;
  byId('problem-place').textContent = problem?.place ?? '';
  byId('problem-message').textContent = problem?.message ?? '';
  byId('problem-excerpt').textContent = problem?.excerpt.join('\n') ?? '';
}

function start(): void {
  let socket: WebSocket | undefined;
  let toastTimer: number | undefined;
  const send = (message: PageMessage) => {
    if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
  };
  const stage = new Stage(send);
  const press = wireControls((key, how) => send({ type: 'key', key, ...how }));

  function toast(message: string): void {
    Object.assign(byId('toast'), { hidden: false, textContent: message });
    clearTimeout(toastTimer);
    toastTimer = window.setTimeout(() => byId('toast').toggleAttribute('hidden', true), TOAST_MS);
  }

  function receive(message: ServerMessage): void {
    switch (message.type) {
      case 'hello':
        document.title = `${message.file} · Nematic`;
        byId('file').textContent = message.file;
        offerPanels(byId('add-panel'), message.catalogue, 'Add a panel', (panel) =>
          send({ type: 'add', panel }),
        );
        offerKeys(message.keys, press);
        stage.reset(message.catalogue);
        break;
      case 'panels':
        stage.setPanels(message.panels);
        break;
      case 'glass':
        stage.show(message);
        break;
      case 'status':
        showProblem(message.problem);
        showStatus(message.problem ? 'error' : 'live', message.problem ? 'Error' : message.notice || 'Live');
        break;
      case 'warnings':
        showWarnings(message.warnings);
        break;
      case 'refusal':
        toast(message.message);
    }
  }

  function connect(): void {
    socket = new WebSocket(`ws://${location.host}/`);
    socket.onmessage = (event) => receive(JSON.parse(event.data));
    socket.onclose = () => {
      showStatus('offline', 'Waiting for nematic dev');
      setTimeout(connect, RECONNECT_MS);
    };
  }

  byId('restart').onclick = () => send({ type: 'restart' });
  connect();
}

start();
