import { specFromRequest } from '../../../model';
import { HIDDEN } from '../../../platform';
import { changesBetween } from '../changes';

const spec = (conf = {}, rest = {}) => specFromRequest({ conf, ...rest });
const packages = (list: string) => spec({ 'spark.jars.packages': list });

describe('changesBetween', () => {
  it('tells additions, removals and new versions apart', () => {
    expect(
      changesBetween(packages('g:a:1,g:b:1'), packages('g:a:2,g:c:1'))
    ).toEqual([
      { type: 'replaced', item: 'g:a:2', before: 'g:a:1' },
      { type: 'added', item: 'g:c:1' },
      { type: 'removed', item: 'g:b:1' }
    ]);
  });

  it('counts order, but not where a jar is listed', () => {
    expect(
      changesBetween(packages('g:a:1,g:b:1'), packages('g:b:1,g:a:1'))
    ).toEqual([{ type: 'reordered' }]);
    expect(
      changesBetween(
        spec({}, { jars: ['/a.jar'] }),
        spec({ 'spark.jars': '/a.jar' })
      )
    ).toEqual([]);
  });

  it('leaves out what sparkmagic and its defaults supply', () => {
    const defaults = spec(
      { 'spark.a': '1', 'spark.jars': '/d.jar' },
      { queue: 'etl' }
    );
    const held = spec(
      { 'spark.a': '1', 'spark.jars': '/d.jar' },
      { queue: 'etl', kind: 'pyspark', heartbeatTimeoutInSecond: 60 }
    );
    expect(changesBetween(held, spec(), defaults)).toEqual([]);
    expect(changesBetween(held, spec({ 'spark.a': '2' }), defaults)).toEqual([
      { type: 'set', key: 'spark.a' }
    ]);
  });

  it('compares what stands around a hidden secret', () => {
    const held = spec({ url: `jdbc://u:${HIDDEN}@one` });
    expect(changesBetween(held, spec({ url: 'jdbc://u:pw@one' }))).toEqual([]);
    expect(changesBetween(held, spec({ url: 'jdbc://u:pw@two' }))).toEqual([
      { type: 'set', key: 'url' }
    ]);
    expect(changesBetween(held, spec())).toEqual([
      { type: 'unset', key: 'url' }
    ]);
  });
});
