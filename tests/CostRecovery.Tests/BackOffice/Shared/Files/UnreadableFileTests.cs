using System.Text;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Files that are damaged, too large, or not what they seem.</summary>
public class UnreadableFileTests
{
    private const int OverTheSizeLimit = 1_000_000_001;

    [Theory]
    [InlineData(
        " t=\"e\"><f>1/0</f><v>#DIV/0!</v>",
        "[Gas prices], row 2, column nox_price: '#ERROR!' is a spreadsheet's error"
    )]
    [InlineData(" ><f>1+1</f><v></v>", "a formula that was saved without its value")]
    [InlineData(" s=\"2\"><v>0.1</v>", "'10%' is not a number")]
    [InlineData(" ><v>1E+300</v>", "is too large")]
    [InlineData(" t=\"str\"><f>\"\"</f><v></v>", "[Notes] is not read")]
    [InlineData(" ><v>1.234</v>", "[_demand] is hidden")]
    public void A_cell_that_only_looks_blank_or_small_is_refused_and_a_sheet_that_is_not_read_is_named(
        string cell,
        string message
    )
    {
        using var office = new TestOffice();
        var path = Path.Combine(office.Folder, "book.xlsx");
        string[] note = ["Made by hand"];
        string[] header = ["date", "price", "nox_price"];
        string[] prices = ["2001-07-01", " ><v>5</v>", cell];
        string[] hidden = ["sc"];
        TestSheet[] sheets =
        [
            new("Notes", [note]),
            new("Gas prices", [header, prices]),
            new("_demand", [hidden], IsHidden: true),
        ];
        File.WriteAllBytes(path, Workbooks.Of(sheets));

        Assert.Contains(message, office.Try("import", path).Error);
    }

    [Fact]
    public void A_zip_brings_its_claims_evidence_and_one_that_is_damaged_is_refused()
    {
        using var office = TestOffice.Plain();
        var path = Path.Combine(office.Folder, "claims.zip");
        var claim = Input.Claim("C", "U", "2001-07", cost: 777, submitted: "2001-08-01", evidence: "D-1");
        var csv = Input.Files([claim]).Single().Content;
        var zip = Workbooks.Zip(("claims.csv", Encoding.UTF8.GetBytes(csv)), ("D-1.pdf", [1, 2]));

        byte[] altered = [.. zip];
        altered[zip.AsSpan().IndexOf(",777,"u8) + 1] = (byte)'8';
        File.WriteAllBytes(path, altered);
        Assert.Contains("'claims.csv' in it is damaged", office.Refused("import", path));

        File.WriteAllBytes(path, zip[..^9]);
        Assert.Contains("damaged or cut short", office.Refused("import", path));

        File.WriteAllBytes(path, zip);
        office.Do("import", path);
        Assert.Contains("D-1.pdf", office.Do("explain", "claim", "C"));
    }

    [Theory]
    [InlineData("", ',', 2000, "row 2: the row has more than 2,000 values")]
    [InlineData("", 'x', 10_001, "row 2: value 2 is longer than 10,000 characters")]
    [InlineData("\"", 'x', 20_000_000, "look for a quotation mark that is not closed")]
    public void A_row_that_is_past_a_limit_is_refused(string start, char filler, int count, string cause)
    {
        var content = Encoding.UTF8.GetBytes($"id,name\nA,{start}{new string(filler, count)}");
        Assert.Contains(cause, RefusalOf(content));
    }

    [Fact]
    public void A_file_that_is_past_the_size_limit_is_refused() =>
        Assert.Contains("the file is larger than 1000 MB", RefusalOf([.. "id,name\nA,x"u8], OverTheSizeLimit));

    [Fact]
    public void A_zip_that_would_unpack_past_the_size_limit_is_refused()
    {
        var zip = Workbooks.Zip(("a.csv", [1]));
        var directoryEntry = zip.AsSpan().IndexOf("PK\x01\x02"u8);
        var declaredSize = zip.AsSpan(directoryEntry + 24);
        BitConverter.TryWriteBytes(declaredSize, OverTheSizeLimit);

        Assert.Contains("it unpacks to more than 1,000 MB", RefusalOf(zip));
    }

    [Fact]
    public void A_file_in_two_encodings_is_refused() =>
        Assert.Contains(
            "row 3: the text is neither UTF-8 nor Windows-1252",
            RefusalOf([.. "id,name\nA,ñ\nB,"u8, 0xF1, 0x61])
        );

    [Fact]
    public void A_stray_byte_before_the_accents_does_not_turn_them_into_another_encodings() =>
        Assert.Contains("row 2: the text is neither UTF-8", RefusalOf([.. "id,name\nA,"u8, 0xEB, .. "\nB,Peña"u8]));

    [Fact]
    public void A_NUL_in_a_text_is_named_by_its_row() =>
        Assert.Contains("row 3: the row holds a NUL", RefusalOf([.. "id,name\nA,x\nB,y\0\n"u8]));

    private static string RefusalOf(byte[] content, int? paddedTo = null)
    {
        using var office = new TestOffice();
        var path = Path.Combine(office.Folder, "coordinators.csv");
        using (var file = File.Create(path))
        {
            file.Write(content);
            file.SetLength(paddedTo ?? content.Length);
        }

        return office.Refused("import", path);
    }
}
