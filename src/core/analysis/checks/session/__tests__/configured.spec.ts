import { specFromRequest } from '../../../../model';
import { applyEdits } from '../../../../notebook';
import { HIDDEN } from '../../../../platform';
import { checkConfigured } from '../configured';

const check = (cell: object, configured: object, defaults: object = {}) =>
  checkConfigured(specFromRequest(cell), {
    configured: specFromRequest(configured),
    defaults: specFromRequest(defaults)
  });

describe('checkConfigured', () => {
  it('carries over all but identity and secrets, and then has only those left', () => {
    const cell = { conf: { 'spark.jars.packages': 'g:a:2' } };
    const configured = {
      name: 'shared',
      proxyUser: 'etl',
      driverMemory: '2g',
      conf: {
        'spark.jars.packages': 'g:a:1,g:b:1',
        'spark.x': '1',
        'spark.key': HIDDEN
      }
    };
    const [lost, kept] = check(cell, configured);
    const carried = applyEdits(
      specFromRequest(cell),
      (lost.fixes[0] as any).edits
    );

    expect(carried).toMatchObject({ packages: ['g:a:2', 'g:b:1'] });
    expect(carried.conf).toEqual({ 'spark.x': '1' });
    expect(carried.session).toEqual({ driverMemory: '2g' });
    expect(kept).toMatchObject({
      problem: { keys: ['spark.key', 'name', 'proxyUser'] },
      fixes: []
    });
  });

  it('is silent on what the cell sets, or the defaults supply', () => {
    expect(
      check(
        { driverMemory: '8g' },
        { driverMemory: '2g', proxyUser: 'etl' },
        { proxyUser: 'etl' }
      )
    ).toEqual([]);
  });
});
