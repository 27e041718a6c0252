"""An independent reader and compressor. `read` takes containers as lines of hex; `compress CODEC` takes bytes."""
import bz2
import datetime
import decimal
import io
import json
import lzma
import struct
import sys
import zlib

import avro.codecs
import avro.datafile
import avro.io
import snappy
import zstandard

EPOCH = datetime.datetime(1970, 1, 1, tzinfo=datetime.timezone.utc)
decimal.getcontext().prec = 1000


class Xz(avro.codecs.Codec):
    """python3-avro has no xz codec, though Python has."""

    @staticmethod
    def decompress(decoder):
        return avro.io.BinaryDecoder(io.BytesIO(lzma.decompress(decoder.read_bytes())))


class Reader(avro.io.DatumReader):
    """Gives values in the documented shapes, with a tag on those that JSON lacks."""

    def read_union(self, written, _target, decoder):
        branch = written.schemas[decoder.read_long()]
        value = self.read_data(branch, branch, decoder)
        is_optional = len(written.schemas) == 2 and any(each.type == "null" for each in written.schemas)
        if branch.type == "null" or is_optional:
            return value
        return {branch.fullname if branch.type in ("record", "enum", "fixed") else branch.type: value}

    def read_data(self, written, target, decoder):
        value = super().read_data(written, target, decoder)
        logical = written.get_prop("logicalType")
        if written.type == "union" or isinstance(value, bool):
            return value
        if isinstance(value, datetime.datetime):
            micros = (value - EPOCH) // datetime.timedelta(microseconds=1)
            return {"$date": str(micros // 1000)} if logical == "timestamp-millis" else {"$long": str(micros)}
        if isinstance(value, decimal.Decimal):
            return format(value, "f")
        if isinstance(value, bytes) and logical == "duration":
            return dict(zip(("months", "days", "milliseconds"), struct.unpack("<III", value)))
        if isinstance(value, bytes):
            return {"$bytes": value.hex()}
        if isinstance(value, float):
            return {"$float": struct.pack(">d", value).hex()}
        return {"$long": str(value)} if isinstance(value, int) else value


def read(data):
    # The header goes through the plain reader, which is swapped for the records.
    file = avro.datafile.DataFileReader(io.BytesIO(data), avro.io.DatumReader())
    file._datum_reader = Reader(file.datum_reader.writers_schema)
    return list(file)


def zstandard_stream(data):
    compressor = zstandard.ZstdCompressor(write_checksum=True).compressobj()
    return compressor.compress(data) + compressor.flush()


COMPRESSORS = {
    "deflate": lambda data: zlib.compress(data)[2:-4],
    "snappy": lambda data: snappy.compress(data) + struct.pack(">I", zlib.crc32(data)),
    "zstandard": zstandard.ZstdCompressor().compress,
    "zstandard-stream": zstandard_stream,
    "bzip2": bz2.compress,
    "xz": lzma.compress,
}

if sys.argv[1] == "compress":
    sys.stdout.buffer.write(COMPRESSORS[sys.argv[2]](sys.stdin.buffer.read()))
else:
    avro.codecs.KNOWN_CODECS["xz"] = Xz
    json.dump([read(bytes.fromhex(line)) for line in sys.stdin], sys.stdout)
