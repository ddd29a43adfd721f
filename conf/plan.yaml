# An analysis plan for the sample trials. From the project's root:
#   scripts/odp-screen analyse conf/plan.yaml --out results
# A key is a flag of `screen` without its dashes. Paths are relative to this file.
treatment: arm
treated: drug
adjust: [age, stage]

endpoints:
  response: {outcome: response, better: higher}
  progression: {time: pfs_months, event: progressed, better: higher}

assays:
  expression:
    biomarkers: ../data-samples/biomarkers.tsv
    candidates: [gene013, gene100]
  mutations:
    biomarkers: ../data-samples/mutations.tsv

# The first cohort discovers, and the second replicates.
cohorts:
  first:
    clinical: ../data-samples/clinical.csv
  second:
    clinical: ../data-samples/second-trial/clinical.csv
    assays:
      expression: {biomarkers: ../data-samples/second-trial/biomarkers.tsv}
      mutations: {biomarkers: ../data-samples/second-trial/mutations.tsv}

rule: true
