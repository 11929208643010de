import { Component, type ReactNode } from 'react';
import { Failure } from './states';

interface State {
  readonly error?: Error;
}

/** A page whose script does not load, as after an upgrade of the server, says so instead of going blank. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    return error ? <Failure error={error} retry={() => location.reload()} /> : this.props.children;
  }
}
