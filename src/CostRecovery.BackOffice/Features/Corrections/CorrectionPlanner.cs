using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Mending;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Corrections;

/// <summary>Finds what a mend is about, and has the core say what it would do on a day.</summary>
internal sealed class CorrectionPlanner(BooksContext db, Office office, LocalDate day)
{
    private LocalDate? subjectsDate;

    /// <summary>The day, or the subject's own date if that is later: a reversal never comes before what it reverses.</summary>
    public LocalDate Date => LocalDate.Max(day, subjectsDate ?? day);

    public MendPlan Plan(MendRequest request)
    {
        var plan = request.Kind switch
        {
            MendKind.ReverseReceipt => Reverse(db.FindReceipt(request.Subject)),
            MendKind.ReverseInterest => Reverse(
                db.Interest.SingleOrDefault(each => each.Id == request.Subject)
                    ?? throw new NotFoundException($"There is no interest '{request.Subject}'.")
            ),
            MendKind.ReturnPayment => Return(request.Subject.ToUpperInvariant()),
            MendKind.AmendClaim => Amend(FindClaim(request), _ => request.Amount!.Value),
            MendKind.WriteOff => WriteOff(db.FindInvoice(null, request.Subject), request.Amount),
            MendKind.ReverseWriteOff => ProposedCorrections.FindApproved(db, request.Subject)
                is { Kind: MendKind.WriteOff } writeOff
                ? AccountMends.ReverseWriteOff(writeOff)
                : throw new RefusedException($"{request.Subject} is no write-off."),
            MendKind.RefundCredit => Refund(request),
            MendKind.DisputeOutcome => Outcome(request),
            MendKind.WindUp => BeginWindUp(request),
            MendKind.WithdrawStatement => Withdraw(request.Subject.ToUpperInvariant()),
            MendKind.ReverseEarlierReceipt => ReverseEarlier(request),
            MendKind.ReturnEarlierPayment => ReturnEarlier(FindClaim(request), request.Amount!.Value),
            _ => ReturnSurplus(Trust.Of(Parsed(request.Subject, Values.TrustBook))),
        };
        var mends = db.Mends(plan.Book);
        mends.RefuseUndoingWrittenOffDebt(plan);
        var isOnceOnly =
            request.Kind
            is MendKind.ReverseReceipt
                or MendKind.ReverseInterest
                or MendKind.ReturnPayment
                or MendKind.ReverseWriteOff;
        return request.Book is { } asked && asked != plan.Book
                ? throw new RefusedException(
                    $"{plan.Subject} is in the {plan.Book.Code()} book, not the {asked.Code()} book."
                )
            : isOnceOnly && mends.Find(request.Kind, plan.Subject) is { } done
                ? throw new ConflictException($"{plan.Subject} was already taken back, by {done.Number}.")
            : plan;
    }

    /// <summary>What a trust that is winding up must still do before its surplus is returned.</summary>
    public IEnumerable<string> WindUpObstacles(Book book) =>
        WindUp.Obstacles(
            db.Position(book),
            db.UnbilledAdjustments(book).Any() || BillingStep.HasLeftovers(db, book, day, office.CalendarIn(db)),
            db.JudgeOpen(book).Count,
            db.CashBook(book).Unmatched.Count(),
            db.HeldParts().Where(held => held.Match.Owner == book).Sum(held => held.ToArrive)
        );

    private static T Parsed<T>(string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (FormatException error)
        {
            throw new RefusedException($"{Spelling.Quote(text)} {error.Message}.");
        }
    }

    private MendPlan Reverse(Receipt receipt) => From(receipt.Date, AccountMends.Reverse(receipt));

    private MendPlan Reverse(InterestCredit interest) => From(interest.Date, AccountMends.Reverse(interest));

    private MendPlan From(LocalDate earliest, MendPlan plan)
    {
        subjectsDate = earliest;
        return plan;
    }

    private MendPlan Return(string reference)
    {
        if (db.Table<MendLine>().SingleOrDefault(line => line.Payout == reference) is { } refund)
        {
            return AccountMends.Return(ProposedCorrections.FindApproved(db, refund.Mend).Book, refund);
        }

        var advice = db
            .Payments.Where(payment => payment.Advice == reference)
            .OrderBy(payment => payment.Claim)
            .ToList();
        var book = advice.FirstOrDefault()?.Book
            ?? throw new NotFoundException(
                $"There is no payment '{reference}'. Give the number of its advice, as the payments report has it, or in the market its remittance, as market-payments has it."
            );
        var paid = db.PaidByClaim(book, LocalDate.MaxIsoValue);
        return ClaimMends.Return(advice, claim =>
            (db.JudgementOf(book, claim)?.Payable ?? -db.FindInvoice(null, claim).Total, paid[claim])
        );
    }

    private MendPlan ReturnEarlier(Judgement claim, Money amount) =>
        ClaimMends.ReturnEarlier(
            claim,
            db.PaidOn(claim),
            (
                db.OpeningClaims.SingleOrDefault(each => each.Book == claim.Book && each.Id == claim.Claim)?.Paid
                ?? Money.Zero
            )
                - db.Mends(claim.Book)
                    .Of(Mended.Claim, claim.Claim)
                    .Where(mend => mend.Kind == MendKind.ReturnEarlierPayment)
                    .Sum(mend => mend.Lines[0].Cash),
            amount
        );

    private MendPlan ReverseEarlier(MendRequest request)
    {
        new Filter { Sc = request.Subject }.Check(db);
        return db.Openings.Where(opening => request.Book == null || opening.Book == request.Book).ToList() is [var only]
            ? AccountMends.ReverseEarlier(only.Book, request.Subject, request.Amount!.Value)
            : throw new RefusedException("Name a book that was taken over at a cutover.");
    }

    private MendPlan Withdraw(string number)
    {
        var book = db.CashBook(
            db.Table<BankStatement>().SingleOrDefault(statement => statement.Number == number)?.Book
                ?? throw new NotFoundException(
                    $"There is no statement '{number}'. The bank-statements report lists them."
                )
        );
        return book.Withdraw(
            book.Bank.Statements.FirstOrDefault(statement => statement.Number == number)
                ?? throw new ConflictException($"{number} is withdrawn already."),
            db.FirstOpenDay(book.Book)
        );
    }

    private Judgement FindClaim(MendRequest request) =>
        new Filter { Book = request.Book }
            .Trusts.Select(trust => db.JudgementOf(trust.Book, request.Subject))
            .OfType<Judgement>()
            .ToList() switch
        {
            [var only] => only,
            [] => throw new NotFoundException($"There is no claim '{request.Subject}'. The claims report lists them."),
            _ => throw new RefusedException($"Both trusts have a claim {request.Subject}, so name the book."),
        };

    private MendPlan Amend(Judgement claim, Func<Money, Money> payable) =>
        From(
            claim.Verified ?? day,
            ClaimMends.Amend(
                claim,
                db.PaidOn(claim),
                payable(claim.Payable),
                db.Accepted(claim.Book).GetValueOrDefault(claim.DuplicateKey) is { } twin && twin != claim.Claim
                    ? twin
                    : null
            )
        );

    private MendPlan WriteOff(Invoice invoice, Money? amount) =>
        From(invoice.Date, AccountMends.WriteOff(db.OpenOn(invoice), amount));

    /// <summary>A receipt dated in the future is no credit yet, and one that is to be reversed is none any more.</summary>
    private MendPlan Refund(MendRequest request)
    {
        new Filter { Sc = request.Subject }.Check(db);
        var inCredit = db.BooksInUse()
            .FindAll(book => db.Position(book, day)[Account.Receivable(request.Subject)] < Money.Zero);
        var book = request.Book
            ?? (
                inCredit is [var only]
                    ? only
                    : throw new RefusedException(
                        inCredit.Count == 0
                            ? $"{request.Subject} has no credit."
                            : $"{request.Subject} has credit in more than one book, so name the book."
                    )
            );
        var plan = AccountMends.Refund(book, request.Subject, db.Position(book, day), request.Amount);
        return AccountMends.Refund(book, request.Subject, db.Position(book), plan.Amount);
    }

    private MendPlan Outcome(MendRequest request)
    {
        var history = DisputeDesk.Find(db, null, request.Subject.ToUpperInvariant());
        var (dispute, award) = (history.Dispute, request.Amount!.Value);
        if (history.Stage == DisputeStage.Closed)
        {
            throw new ConflictException(
                db.Mends(dispute.Book).Find(MendKind.DisputeOutcome, dispute.Number) is { } done
                    ? $"{dispute.Number} has its outcome, {done.Number}."
                    : $"{dispute.Number} was closed without an award."
            );
        }

        AccountMends.CheckAward(award, dispute.Amount);
        var plan =
            dispute.Matter == Matter.Claim
                ? Amend(db.JudgementOf(dispute.Book, dispute.Reference)!, payable => payable + award)
                : AccountMends.Award(db.FindInvoice(null, dispute.Reference), award);
        return plan with
        {
            Subject = dispute.Number,
            Amount = award,
            Description = $"{plan.Description}, as the outcome of {dispute.Number}",
        };
    }

    private MendPlan BeginWindUp(MendRequest request)
    {
        var book = request.Book is { } named and not Book.Market
            ? named
            : throw new RefusedException("Name the book: emissions or startup. The market is no trust.");
        var agenda = db.AgendaOf(book, office.CalendarIn(db))
            ?? throw new RefusedException($"The {book.Code()} trust has not begun.");
        return agenda.LastMonth is null
            ? WindUp.Begin(Trust.Of(book), Parsed(request.Subject, Values.Month), agenda)
            : throw new ConflictException($"The {book.Code()} trust is winding up already.");
    }

    private MendPlan ReturnSurplus(Trust trust)
    {
        var (book, mends) = (trust.Book, db.Mends(trust.Book));
        var obstacles = mends.WindUp is null ? ["begin to wind up"] : WindUpObstacles(book).ToList();
        if (obstacles.Count > 0 || (mends.HasEnded && db.Position(book).Cash == Money.Zero))
        {
            throw new RefusedException(
                $"The {book.Code()} trust {(obstacles.Count > 0 ? $"must first {string.Join("; ", obstacles)}" : "has ended, and holds nothing")}."
            );
        }

        var charged = db
            .Invoices.Where(invoice => invoice.Book == book)
            .AsEnumerable()
            .Select(invoice => (invoice.Sc, Amount: invoice.Total))
            .Concat(
                db.Table<OpeningAccount>()
                    .Where(account => account.Book == book)
                    .AsEnumerable()
                    .Select(account => (account.Sc, Amount: account.Charged))
            )
            .Concat(mends.Lines.Select(each => (each.Line.Sc, Amount: -each.Line.WrittenOff)));
        return From(
            db.Postings.Where(posting => posting.Book == book).Max(posting => (LocalDate?)posting.Date) ?? day,
            WindUp.ReturnSurplus(trust, db.Position(book), charged.SumBy(each => each.Sc, each => each.Amount))
        );
    }
}
