import { allProviders, type IProvider } from '../../../platform';

/** pip's names for common modules outside the catalogue, where the two differ. */
export const DISTRIBUTIONS: ReadonlyMap<string, string> = new Map([
  ['bs4', 'beautifulsoup4'],
  ['cv2', 'opencv-python'],
  ['Crypto', 'pycryptodome'],
  ['dateutil', 'python-dateutil'],
  ['dotenv', 'python-dotenv'],
  ['jwt', 'PyJWT'],
  ['PIL', 'Pillow'],
  ['pkg_resources', 'setuptools'],
  ['skimage', 'scikit-image'],
  ['sklearn', 'scikit-learn'],
  ['yaml', 'PyYAML']
]);

/** Parts of PySpark 2 that PySpark 3 dropped. */
export const DROPPED_FROM_PYSPARK = /^pyspark\.streaming\.(?:kafka|flume)\b/;

/** These are on every cluster, so a missing submodule is a typo. */
export const ALWAYS_THERE =
  /^(?:pyspark|collections|concurrent|email|http|importlib|json|logging|multiprocessing|unittest|urllib|xml)\./;

/** The library whose Python code is among the files of a traceback. */
export function wrapperIn(files: readonly string[]): IProvider | undefined {
  return allProviders().find(({ python }) => {
    const folder = python?.import.replaceAll('.', '/');
    return folder && files.some(file => file.includes(`/${folder}/`));
  });
}
