using System.Collections.Concurrent;

namespace CostRecovery.Tests.Support;

/// <summary>
/// Books that many tests begin with. On SQLite they are made once, and each test gets a copy of their folder. On a
/// server they are made for each test.
/// </summary>
internal static class PreparedBooks
{
    private static readonly ConcurrentDictionary<string, Lazy<TestOffice>> Originals = new();

    static PreparedBooks() => AppDomain.CurrentDomain.ProcessExit += (_, _) => DisposeOriginals();

    public static TestOffice Named(string name, Func<TestOffice> make)
    {
        if (TestDatabase.DefaultServer != TestOffice.Sqlite)
        {
            return make();
        }

        return Copy(Originals.GetOrAdd(name, _ => new(() => AtRest(make()))).Value);
    }

    private static TestOffice AtRest(TestOffice office)
    {
        office.Database.Close();
        return office;
    }

    private static TestOffice Copy(TestOffice original)
    {
        var copy = new TestOffice();
        copy.Clock.Reset(original.Clock.GetCurrentInstant());
        copy.Set.AddRange(original.Set);
        foreach (var file in Directory.EnumerateFiles(original.Data, "*", SearchOption.AllDirectories))
        {
            var path = Path.Combine(copy.Data, Path.GetRelativePath(original.Data, file));
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.Copy(file, path);
        }

        return copy;
    }

    private static void DisposeOriginals()
    {
        foreach (var original in Originals.Values.Where(original => original.IsValueCreated))
        {
            original.Value.Dispose();
        }
    }
}
