import { until } from '../../core/maven/repository/__tests__/server';
import { Preferences } from '../preferences';

it('keeps what another tab added lately', async () => {
  const stored = new Map<string, unknown>();
  let writes = 0;
  const server: any = {
    async json(_: string, { body }: any = {}) {
      if (body) {
        stored.set(body.key, body.value);
        writes++;
      }
      return { entries: [...stored].map(([key, value]) => ({ key, value })) };
    }
  };
  const tabs = [new Preferences(server), new Preferences(server)];
  await Promise.all(tabs.map(tab => tab.load()));
  for (const [index, tab] of tabs.entries()) {
    tab.addRecent([`g:a:${index}`]);
    await until(() => writes > index);
  }
  expect(stored.get('recent')).toEqual(['g:a:1', 'g:a:0']);
});
