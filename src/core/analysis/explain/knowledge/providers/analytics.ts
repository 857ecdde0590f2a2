import { EVERY_BUILD, type IProvider } from './provider';

export const ANALYTICS: readonly IProvider[] = [
  {
    library: 'GraphFrames',
    classes: ['org.graphframes'],
    needs: ['com.typesafe.scalalogging'],
    python: ['graphframes'],
    pythonInJar: /^graphframes:/
  },
  {
    library: 'Apache Sedona',
    classes: ['org.apache.sedona', 'org.apache.spark.sql.sedona_sql'],
    needs: ['org.locationtech.jts', 'org.wololo'],
    dataSources: ['geoparquet', 'shapefile'],
    python: ['sedona']
  },
  { library: 'GeoTools for Sedona', classes: ['org.geotools', 'org.opengis'] },
  { library: 'H3', classes: ['com.uber.h3core'] },
  {
    library: 'Spark NLP',
    classes: ['com.johnsnowlabs'],
    needs: ['org.tensorflow', 'com.typesafe.config', 'org.rocksdb'],
    python: ['sparknlp']
  },
  {
    library: 'XGBoost',
    classes: ['ml.dmlc.xgboost4j.scala.spark'],
    needs: ['ml.dmlc.xgboost4j'],
    python: ['sparkxgb']
  },
  {
    library: 'CatBoost',
    classes: ['ai.catboost'],
    python: ['catboost_spark'],
    pythonInJar: EVERY_BUILD
  },
  {
    library: 'Isolation Forest',
    classes: ['com.linkedin.relevance.isolationforest']
  },
  {
    library: 'MLeap',
    classes: ['ml.combust', 'org.apache.spark.ml.bundle'],
    needs: ['scalapb', 'com.typesafe.config'],
    python: ['mleap']
  },
  { library: 'MLflow autologging', classes: ['org.mlflow.spark'] },
  { library: 'Deequ', classes: ['com.amazon.deequ'], python: ['pydeequ'] },
  {
    library: 'Spark Extension',
    classes: ['uk.co.gresearch.spark'],
    python: ['gresearch'],
    pythonInJar: EVERY_BUILD
  },
  {
    library: 'Spark Testing Base',
    classes: ['com.holdenkarau.spark.testing'],
    needs: ['org.scalatest']
  },
  {
    library: 'sparkMeasure',
    classes: ['ch.cern.sparkmeasure'],
    python: ['sparkmeasure']
  },
  { library: 'DataFlint', classes: ['io.dataflint'] },
  { library: 'OpenLineage', classes: ['io.openlineage'] },
  { library: 'Spline agent', classes: ['za.co.absa.spline'] },
  {
    library: 'RAPIDS Accelerator',
    classes: ['com.nvidia.spark'],
    needs: ['ai.rapids.cudf']
  }
];
