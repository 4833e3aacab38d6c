using static CostRecovery.Documents.Document;
using static CostRecovery.Documents.Grid;

namespace CostRecovery.Documents;

/// <summary>A month of one book, as far as the books had come when the statement was drawn.</summary>
public sealed record StatementPeriod(Book Book, YearMonth Month, LocalDate Through, ChainHead Head)
{
    internal BookTerms Terms => BookTerms.Of(Book);

    internal bool IsMarket => Book == Book.Market;
}

public static class StatementDocuments
{
    public static Document OfSc(
        StatementPeriod period,
        Coordinator sc,
        AccountActivity charges,
        AccountActivity claims,
        IReadOnlyList<OpenInvoice> open,
        Letterhead letterhead
    )
    {
        // The ledger shows what the trust owes as a credit, and its claimant reads it as a positive amount.
        var owedToSc = new AccountActivity(
            -claims.Opening,
            [.. claims.Movements.Select(movement => movement with { Amount = -movement.Amount })]
        );
        var owedLabel = period.IsMarket ? "Due to you on advices" : "The trust owes you on claims";
        var figures = new KeyFigures([
            new(owedLabel, Dollars(owedToSc.Closing)),
            new("Credit held for you", Dollars(Money.Max(Money.Zero, -charges.Closing))),
            new("You owe on invoices", Dollars(Money.Max(Money.Zero, charges.Closing))),
        ]);
        return new Document(
            letterhead,
            "Statement",
            period.Terms.AccountName,
            $"Statement for {sc.Id}, {period.Month.InWords()}",
            AddressOf(sc),
            Facts(period),
            [
                figures,
                new Heading("Your invoices and payments"),
                Movements(period, charges, "Billed, $", "Credited, $"),
                .. Section("Open invoices", OpenInvoices(open)),
                .. OwedToSc(period, owedToSc),
            ]
        )
        {
            Footnote = Seal(period),
        };
    }

    public static Document OfTrust(
        StatementPeriod period,
        AccountActivity cash,
        Position position,
        Letterhead letterhead
    ) =>
        new(
            letterhead,
            period.IsMarket ? "Account statement" : "Trust account statement",
            period.Terms.AccountName,
            $"{period.Terms.AccountName}, {period.Month.InWords()}",
            [
                period.Terms.AccountName,
                period.IsMarket
                    ? "Held apart from the trusts"
                    : $"Held apart under tariff section {period.Terms.AccountSection}",
            ],
            Facts(period),
            [
                new KeyFigures([
                    new("Opening cash", Dollars(cash.Opening)),
                    new("Net movement", Dollars(cash.Closing - cash.Opening)),
                    new("Closing cash", Dollars(cash.Closing)),
                ]),
                PositionTable(period, position),
                new Heading("Cash movements"),
                Movements(period, cash, "In, $", "Out, $"),
            ]
        )
        {
            Footnote = Seal(period),
        };

    private static Fact[] Facts(StatementPeriod period) =>
        [
            new("Month", period.Month.InWords()),
            new("From", period.Month.FirstDay().InWords()),
            new(period.Through < period.Month.LastDay() ? "To date" : "To", period.Through.InWords()),
        ];

    private static Grid OpenInvoices(IReadOnlyList<OpenInvoice> open)
    {
        var table = Grid.Of(
            open,
            (Wide("Invoice"), each => each.Invoice.Number),
            (Text("Trade month"), each => each.Invoice.Month.Iso()),
            (Text("Due"), each => each.Invoice.DueDate.Iso()),
            (Number("Total, $"), each => $"{each.Invoice.Total}"),
            (Number("Open, $"), each => $"{each.Open}")
        );
        return table.WithTotal("Total", $"{open.Sum(each => each.Open)}");
    }

    private static Block[] OwedToSc(StatementPeriod period, AccountActivity owed)
    {
        if (owed.Opening == Money.Zero && owed.Movements.Count == 0)
        {
            return [];
        }

        var table = Movements(period, owed, period.IsMarket ? "Advised, $" : "Verified, $", "Paid, $");
        return Section($"Your {period.Terms.Debt}s", table);
    }

    private static Grid PositionTable(StatementPeriod period, Position position)
    {
        List<string[]> rows =
        [
            ["Cash", $"{position.Cash}"],
            ["Of which held as SCs' credits", $"{position.Credits}"],
        ];
        if (position.Suspense != Money.Zero)
        {
            rows.Add(["Of which in suspense", $"{position.Suspense}"]);
        }

        if (position.Commingled != Money.Zero)
        {
            rows.Add(["Of which due to another book's account", $"{position.Commingled}"]);
        }

        if (position.Shortfall != Money.Zero)
        {
            rows.Add(["Shortfall: cash is below what is held for others by", $"{position.Shortfall}"]);
        }

        var payableLabel = period.IsMarket ? "Advised and not yet paid" : "Claims verified and not yet paid";
        rows.Add([$"Available to pay {period.Terms.Debt}s", $"{position.Funds}"]);
        if (position.UnidentifiedDebits != Money.Zero)
        {
            rows.Add(["Debited by the bank and not yet identified", $"{position.UnidentifiedDebits}"]);
        }

        rows.Add(["Billed to SCs and not yet received", $"{position.Receivable}"]);
        rows.Add([payableLabel, $"{position.Payable}"]);
        return new Grid([Wide($"Position on {period.Through.InWords()}"), Number("Amount, $")], rows);
    }

    private static Grid Movements(StatementPeriod period, AccountActivity account, string up, string down)
    {
        var table = Grid.Of(
            account.Running(),
            (Text("Date"), row => row.Movement.Date.Iso()),
            (Number("Entry"), row => $"{row.Movement.Sequence}"),
            (Wide("Description"), row => row.Movement.Description),
            (Number(up), row => row.Movement.Amount < Money.Zero ? "" : $"{row.Movement.Amount}"),
            (Number(down), row => row.Movement.Amount < Money.Zero ? $"{-row.Movement.Amount}" : ""),
            (Number("Balance, $"), row => $"{row.Balance}")
        );
        string[] broughtForward = [period.Month.FirstDay().Iso(), "", "Brought forward", "", "", $"{account.Opening}"];
        table = table with { Rows = [broughtForward, .. table.Rows] };

        var added = account.Movements.Sum(movement => Money.Max(Money.Zero, movement.Amount));
        var taken = account.Opening + added - account.Closing;
        return table.WithTotal("Carried forward", $"{added}", $"{taken}", $"{account.Closing}");
    }

    /// <summary>
    /// The chain's head when the statement was drawn. Whoever keeps it can show any later change to those entries.
    /// </summary>
    private static string Seal(StatementPeriod period) => $"Journal seal {period.Head.SealOf(period.Book)}";
}
