using System.Buffers.Binary;
using System.Text;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// The container of an .xls ([MS-CFB]): streams that lie in chains of sectors. The workbook library keeps its own
/// reader of it to itself. Damage ends in an <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class CompoundFile
{
    private const int HeaderSize = 512;
    private const int EntrySize = 128;
    private const int SmallSectorSize = 64;
    private const int SmallStreamsBelow = 4096;

    private readonly ReadOnlyMemory<byte> sectors;
    private readonly int sectorSize;
    private readonly int firstOfSmallTable;
    private readonly int[] nextSector;
    private readonly List<byte[]> entries;

    public CompoundFile(byte[] content)
    {
        Require(content.Length > HeaderSize && content[30] is 9 or 12);
        sectorSize = 1 << content[30];
        Require(content.Length > sectorSize);
        sectors = content.AsMemory(sectorSize);

        var header = Numbers(content.AsSpan(0, HeaderSize));
        firstOfSmallTable = header[15];
        nextSector = ReadTable(listedInHeader: header[19..], firstOfList: header[17]);
        entries = [.. Chain(first: header[12]).Chunk(EntrySize).Where(entry => entry.Length == EntrySize)];
        Require(entries.Count > 0);
    }

    public static bool Begins(ReadOnlySpan<byte> start) => start is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Null if it has no stream of that name.</summary>
    public byte[]? Stream(string name)
    {
        if (entries.Find(entry => NameOf(entry).Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } found)
        {
            return null;
        }

        var length = Numbers(found)[30];
        var content = length < SmallStreamsBelow ? SmallChain(FirstSectorOf(found)) : Chain(FirstSectorOf(found));
        Require(length >= 0 && length <= content.Length);
        return content[..length];
    }

    private static string NameOf(byte[] entry) => Encoding.Unicode.GetString(entry, 0, 64).Split('\0')[0];

    private static int FirstSectorOf(byte[] entry) => Numbers(entry)[29];

    private static int[] Numbers(ReadOnlySpan<byte> bytes)
    {
        var numbers = new int[bytes.Length / sizeof(int)];
        for (var index = 0; index < numbers.Length; index++)
        {
            numbers[index] = BinaryPrimitives.ReadInt32LittleEndian(bytes[(index * sizeof(int))..]);
        }

        return numbers;
    }

    /// <summary>A negative number ends a chain. One that is longer than all there is runs in a circle.</summary>
    private static byte[] Chain(ReadOnlySpan<byte> area, int size, int[] next, int first)
    {
        var content = new MemoryStream();
        for (var sector = first; sector >= 0; sector = next[sector])
        {
            Require(sector < next.Length && content.Length < area.Length);
            content.Write(Sector(area, size, sector));
        }

        return content.ToArray();
    }

    /// <summary>Some programs do not fill the last one.</summary>
    private static ReadOnlySpan<byte> Sector(ReadOnlySpan<byte> area, int size, int number)
    {
        Require((long)number * size < area.Length);
        var rest = area[(number * size)..];
        return rest[..Math.Min(size, rest.Length)];
    }

    private static void Require(bool holds)
    {
        if (!holds)
        {
            throw new InvalidDataException("it is cut short, or its parts do not fit");
        }
    }

    private byte[] Chain(int first) => Chain(sectors.Span, sectorSize, nextSector, first);

    /// <summary>Small streams lie in sectors of their own, inside the first entry's stream.</summary>
    private byte[] SmallChain(int first) =>
        Chain(Chain(FirstSectorOf(entries[0])), SmallSectorSize, Numbers(Chain(firstOfSmallTable)), first);

    /// <summary>The header lists the table's first sectors, and a chain of further lists the rest.</summary>
    private int[] ReadTable(int[] listedInHeader, int firstOfList)
    {
        var most = (sectors.Length / sectorSize) + 1;
        var listed = listedInHeader.ToList();
        for (var list = firstOfList; list >= 0; )
        {
            var more = Numbers(Sector(sectors.Span, sectorSize, list));
            Require(more.Length > 1 && listed.Count <= listedInHeader.Length + most);
            listed.AddRange(more[..^1]);
            list = more[^1];
        }

        var ofTable = listed.Where(sector => sector >= 0);
        return [.. ofTable.SelectMany(sector => Numbers(Sector(sectors.Span, sectorSize, sector))).Take(most)];
    }
}
