using System.Globalization;
using static CostRecovery.Documents.Document;

namespace CostRecovery.Documents;

/// <summary>A claim as the ISO received it.</summary>
/// <param name="WorkedOut">What the rules made of it on the records of that moment.</param>
public sealed record SentClaim(Claim Claim, Judgement WorkedOut, string SentBy, Instant SentAt)
{
    public required Coordinator Sc { get; init; }

    public required string UnitName { get; init; }

    /// <summary>Each file's name, and its SHA-256 digest.</summary>
    public required IReadOnlyList<Fact> Files { get; init; }
}

/// <summary>The sender's copy of an Emissions or Start-Up Fuel Cost Invoice. It goes from the SC to the ISO.</summary>
public static class ClaimDocument
{
    public static Document Of(SentClaim sent, Letterhead iso)
    {
        var claim = sent.Claim;
        var sc = sent.Sc;
        var from = new Letterhead(
            sc.Name,
            sc.Address ?? "",
            $"Scheduling Coordinator {sc.Id}",
            new Dictionary<Book, Remittance>()
        );
        return new Document(
            from,
            "Claim",
            $"{claim.Trust.ClaimName}, as it was sent",
            claim.Id,
            [iso.Name, .. iso.Address.Split('\n')],
            [
                new("Number", claim.Id),
                new("Submitted", claim.Submitted.InWords()),
                new("Cost month", claim.CostMonth.InWords()),
                new("Sent by", sent.SentBy),
                new("Sent on", sent.SentAt.PacificDate().InWords()),
                new("Sent at", TimeOfDay(sent.SentAt)),
            ],
            [
                new KeyFigures([new("Unit", claim.Unit), new("Worked out when it was sent", AmountOf(sent.WorkedOut))]),
                new Paragraph(StandingOf(sent.WorkedOut)),
                new Heading("What was sent"),
                Grid.Of(
                    FiguresOf(sent),
                    (Grid.Text("Item"), fact => fact.Name),
                    (Grid.Wide("As given"), fact => fact.Value)
                ),
                new Heading("Workings"),
                .. sent.WorkedOut.Workings.Steps.Select(step => new WorkingStep(InWords(step, sent))),
                new Heading("Files sent with it"),
                .. FilesOf(sent),
            ]
        );
    }

    private static string AmountOf(Judgement claim) => claim.HeldFor is null ? Dollars(claim.Payable) : "Not known yet";

    private static string StandingOf(Judgement claim) =>
        claim switch
        {
            { HeldFor: { } missing } => $"When it was sent, its amount waited for {missing}.",
            { Rejection: not null } => $"On the records of that day it would be rejected: {claim.Why}.",
            _ => "This is no promise of payment. The ISO verifies each claim, and its page shows what was decided.",
        };

    private static IEnumerable<Fact> FiguresOf(SentClaim sent)
    {
        Fact[] own = sent.Claim is EmissionsClaim emissions
            ? FiguresOf(emissions)
            : FiguresOf((StartupClaim)sent.Claim);
        return [new("Unit", $"{sent.UnitName}, {sent.Claim.Unit}"), new("Owner", sent.WorkedOut.Owner), .. own];
    }

    private static Fact[] FiguresOf(EmissionsClaim claim) =>
        [
            new("District statement", claim.Evidence ?? "None"),
            new("District cost", Dollars(claim.DistrictCost)),
            new("Capital cost", Dollars(claim.CapitalCost)),
            new("RMR cost", Dollars(claim.RmrCost)),
            new("Dispatched MWh", Mwh(claim.DispatchedMwh)),
            new("Total MWh", Mwh(claim.TotalMwh)),
        ];

    private static Fact[] FiguresOf(StartupClaim claim) =>
        [
            new("ISO's instruction", InWords(claim.InstructionAt)),
            new("First fire", InWords(claim.FirstFireAt)),
            new("Last synchronized", InWords(claim.LastSynchronizedAt)),
            new("Synchronized", InWords(claim.SynchronizedAt)),
            new("Fuel", $"{claim.FuelMmbtu} MMBtu"),
            new("Gas price", claim.GasPrice is { } price ? $"${price.Exact.Show(2, 6)} per MMBtu" : "The proxy"),
            new("RMR cost", Dollars(claim.RmrCost)),
        ];

    private static IEnumerable<Block> FilesOf(SentClaim sent) =>
        sent.Files.Count == 0
            ? [new Paragraph("None.")]
            : sent.Files.Select(file => new Paragraph($"{file.Name}\nSHA-256 {file.Value}"));

    /// <summary>Workings are stored with ISO times and a rejection's code, which a reader is spared.</summary>
    private static Working InWords(Working step, SentClaim sent)
    {
        Instant?[] times = sent.Claim is StartupClaim start
            ? [start.InstructionAt, start.FirstFireAt, start.LastSynchronizedAt, start.SynchronizedAt]
            : [];
        string Reword(string text) =>
            times
                .OfType<Instant>()
                .Aggregate(text, (words, time) => words.Replace(time.Iso(), InWords(time), StringComparison.Ordinal));

        var isCode = step.Result == sent.WorkedOut.Rejection?.Code();
        return step with
        {
            Formula = Reword(step.Formula),
            Numbers = Reword(step.Numbers),
            Result = isCode ? "" : Reword(step.Result),
        };
    }

    private static string InWords(Instant? time) =>
        time is { } known ? $"{known.PacificDate().InWords()}, {TimeOfDay(known)}" : "None";

    /// <summary>The zone's letters tell the two hours apart on the night that the clocks go back.</summary>
    private static string TimeOfDay(Instant time) =>
        time.InZone(PacificTime.Zone).ToString("HH:mm x", CultureInfo.InvariantCulture);
}
