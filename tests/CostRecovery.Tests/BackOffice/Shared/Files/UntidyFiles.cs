using System.Text;

namespace CostRecovery.Tests.BackOffice;

/// <summary>The files in tests/untidy-files, and others that a test writes byte for byte.</summary>
internal static class UntidyFiles
{
    public static string Untidy(string name) => Path.Combine(Repository, "tests", "untidy-files", name);

    /// <summary>With the SCs and units that those files name.</summary>
    public static TestOffice SmallRegisters()
    {
        var office = new TestOffice();
        string[] tables = ["coordinators", "resources", "forecast"];
        office.Do(["import", .. tables.Select(table => Sample($"small/1/{table}.csv"))]);
        return office;
    }

    public static string Save(this TestOffice office, string name, string text) =>
        office.Save(name, Encoding.UTF8.GetBytes(text));

    public static string Save(this TestOffice office, string name, byte[] content)
    {
        var path = Path.Combine(office.Write(), name);
        File.WriteAllBytes(path, content);
        return path;
    }

    /// <summary>Imports what must be accepted, and gives its notes.</summary>
    public static string NotesOf(this TestOffice office, string path, params string[] options)
    {
        var result = office.Try(["import", path, .. options]);
        Assert.True(result.Exit == 0, result.Error);
        return result.Error;
    }
}
