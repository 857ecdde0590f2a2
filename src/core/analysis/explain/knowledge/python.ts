/** What pip calls the modules whose name it does not share. */
export const DISTRIBUTIONS: ReadonlyMap<string, string> = new Map([
  ['bs4', 'beautifulsoup4'],
  ['cv2', 'opencv-python'],
  ['Crypto', 'pycryptodome'],
  ['dateutil', 'python-dateutil'],
  ['delta', 'delta-spark'],
  ['dotenv', 'python-dotenv'],
  ['graphframes', 'graphframes-py'],
  ['jwt', 'PyJWT'],
  ['PIL', 'Pillow'],
  ['pkg_resources', 'setuptools'],
  ['sedona', 'apache-sedona'],
  ['skimage', 'scikit-image'],
  ['sklearn', 'scikit-learn'],
  ['sparknlp', 'spark-nlp'],
  ['yaml', 'PyYAML']
]);

/** Parts of PySpark 2 that PySpark 3 dropped. */
export const DROPPED_FROM_PYSPARK = /^pyspark\.streaming\.(?:kafka|flume)\b/;

/** They are on every cluster, so a missing part of one is a slip of the pen. */
export const ALWAYS_THERE =
  /^(?:pyspark|collections|concurrent|email|http|importlib|json|logging|multiprocessing|unittest|urllib|xml)\./;
