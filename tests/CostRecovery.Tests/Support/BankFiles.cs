using System.IO.Compression;
using System.Text;
using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Support;

/// <summary>
/// The statements in tests/bank-files. Most are of 30 November 2001, which the emissions trust opens at 3,225.00.
/// </summary>
internal static class BankFiles
{
    public static string PathOf(string name) => Sample($"../tests/bank-files/{name}");

    /// <summary>Its text, with each of the first of a pair of texts replaced by the second.</summary>
    public static string Changed(string name, params string[] pairs)
    {
        var text = File.ReadAllText(PathOf(name));
        foreach (var pair in pairs.Chunk(2))
        {
            Assert.Contains(pair[0], text);
            text = text.Replace(pair[0], pair[1], StringComparison.Ordinal);
        }

        return text;
    }

    public static BankFile Read(string text) => BankFile.Read(new InputFile("file", Encoding.UTF8.GetBytes(text)));

    /// <summary>Only the emissions trust has one.</summary>
    public static TestOffice WithOneAccount(this TestOffice office)
    {
        office.Set.Add("Remittance:Emissions:Bank=Trust Bank");
        office.Set.Add($"Remittance:Emissions:RoutingNumber={TestBank.Routing}");
        office.Set.Add("Remittance:Emissions:AccountNumber=591");
        return office;
    }

    /// <summary>ALDR owes 13,872.60 on EM-INV-000007, BAYP 8,248.40 on 8, and CANY 4,624.20 on 9.</summary>
    public static TestOffice Billed() => TestOffice.Small(through: "2001-11-30").WithOneAccount();

    /// <summary>The same, live, and matched through 29 November.</summary>
    public static TestOffice Matched() => PreparedBooks.Named("matched", () =>
        {
            var office = Billed();
            office.Do("bank", "import", Sample("bank/emissions-2001-10.xml"), Sample("bank/emissions-2001-11-02.bai"));
            office.Do("bank", "confirm", "--all");
            office.Do("bank", "match", "EM-BNK-000006", "suspense");
            office.Do("bank", "confirm", "EM-BNK-000014");
            office.Do("go-live");
            office.SetDay("2001-12-03");
            office.Take("camt-quiet-3-to-29.xml");
            return office;
        });

    public static Result Take(this TestOffice office, params string[] names)
    {
        var result = office.Try(["bank", "import", .. names.Select(PathOf)]);
        Assert.True(result.Exit == 0, result.Error);
        return result;
    }

    public static Result TryText(this TestOffice office, string text, params string[] options) =>
        office.Try(["bank", "import", office.SaveBankFile(text), .. options]);

    public static string SaveZip(this TestOffice office, params (string Name, string Text)[] files)
    {
        var path = Path.Combine(office.Write(), "bank.zip");
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (var (name, text) in files)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(text);
        }

        return path;
    }
}
