import { WebdriverLauncher } from '@web/test-runner-webdriver';

export class WebKitLauncher extends WebdriverLauncher {
  async initialize(config) {
    await super.initialize(config);
    this.name = 'WebKitGTK';
  }

  /**
   * None, since a local session never expires. WebKit's driver does not answer a navigation that another command overlaps:
   * https://bugs.webkit.org/show_bug.cgi?id=323447
   */
  setupHeartbeat() {}
}
