using System.Buffers.Binary;
using System.IO.Compression;

namespace LogoGen.Cli.Drawing.Png;

internal static class PngFile
{
    private const byte BitsInChannel = 8;
    private const byte TrueColour = 2;
    private const byte NoFilter = 0;
    private const uint CrcPolynomial = 0xEDB88320;

    public static byte[] ToPng(this Raster raster)
    {
        using MemoryStream rows = new();
        using (ZLibStream packed = new(rows, CompressionLevel.Optimal))
        {
            int length = raster.Width * Raster.Channels;
            for (int row = 0; row < raster.Height; row++)
            {
                packed.WriteByte(NoFilter);
                packed.Write(raster.Pixels, row * length, length);
            }
        }

        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk([.. "IHDR"u8, .. BigEndian((uint)raster.Width), .. BigEndian((uint)raster.Height), BitsInChannel, TrueColour, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. rows.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData) => [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(Crc(typeAndData))];

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }

    private static uint Crc(byte[] bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * CrcPolynomial);
            }
        }

        return ~crc;
    }
}
