namespace CostRecovery.Core.Tests.Controls;

public class ControlRecordTests
{
    private static readonly ControlRecord TurnedOn = new(
        Book.Startup,
        new LocalDate(2001, 11, 16),
        new Source(SourceKind.Controls, "switch-1"),
        "Controls turned on",
        ["on", null, "ada"]
    );

    [Fact]
    public void Its_entry_moves_no_money()
    {
        var entry = TurnedOn.ToEntry();

        Assert.Equal(Book.Startup, entry.Book);
        Assert.Equal(new LocalDate(2001, 11, 16), entry.Date);
        Assert.Equal("controls switch-1", entry.Source.ToString());
        Assert.Equal("Controls turned on", entry.Description);
        Assert.Empty(entry.Postings);
    }

    [Theory]
    [InlineData("off", null, "ada")]
    [InlineData("on", "", "ada")]
    [InlineData("on", null, "fay")]
    public void Its_digest_covers_every_field(string state, string? proposal, string author)
    {
        var altered = TurnedOn with { Fields = [state, proposal, author] };
        Assert.NotEqual(TurnedOn.ToEntry().SourceDigest, altered.ToEntry().SourceDigest);
    }

    [Fact]
    public void Proposals_have_one_series_for_all_books() => Assert.Equal("PRP-000007", Series.Proposals.Number(7));
}
