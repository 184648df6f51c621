import type { Decorator } from '../../attributes/lit/attribute.js';
import type { Player } from '../../player/core/player.js';
import type { Settings } from '../../player/core/settings.js';

type Owner = { playerCore: Player };

/** Keeps a property in the element's `Player`, as the setting of that name. It goes after the decorator that reads it. */
export const forwarded: Decorator = (_, name) => ({
  get(this: Owner) {
    return this.playerCore.settings[name as keyof Settings];
  },
  set(this: Owner, value: unknown) {
    this.playerCore.set({ [name]: value });
  },
});
