"""Writes the Parquet files here, which Spark itself can't write. Run it in this folder."""

import datetime

import pyarrow as pa
import pyarrow.parquet as pq

PLAIN = pa.table({"biomarker": ["a", "b"], "P1": [1.5, 2.5], "P2": [-3.0, None]})
DRAWN = pa.array([datetime.datetime(2021, 3, 4), datetime.datetime(1969, 12, 31, 18)], pa.timestamp("ns"))
CLOCK = pa.array([datetime.time(9), datetime.time(10)], pa.time64("us"))

pq.write_table(PLAIN.append_column("drawn", DRAWN).append_column("clock", CLOCK), "times.parquet")
pq.write_table(PLAIN, "split.parquet", use_dictionary=False, use_byte_stream_split=["P1", "P2"])
pq.write_table(PLAIN, "brotli.parquet", compression="brotli")
pq.write_table(PLAIN.append_column("P3", PLAIN["P1"].cast(pa.float16())), "float16.parquet")
