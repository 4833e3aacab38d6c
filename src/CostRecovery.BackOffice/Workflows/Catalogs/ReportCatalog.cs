using CostRecovery.BackOffice.Features.Agenda;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Bids;
using CostRecovery.BackOffice.Features.Billing;
using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.Corrections;
using CostRecovery.BackOffice.Features.Disputes;
using CostRecovery.BackOffice.Features.Ledger;
using CostRecovery.BackOffice.Features.Market;
using CostRecovery.BackOffice.Features.Payments;
using CostRecovery.BackOffice.Features.Rates;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Workflows.Audit;
using CostRecovery.BackOffice.Workflows.Decisions;
using CostRecovery.BackOffice.Workflows.Exceptions;
using CostRecovery.BackOffice.Workflows.Projections;

namespace CostRecovery.BackOffice.Workflows.Catalogs;

/// <summary>Every report, in the order in which they are listed to users.</summary>
internal static class ReportCatalog
{
    public static IReadOnlyList<Report> All { get; } =
    [
        RateReports.Rates,
        BillingReports.Charges,
        BillingReports.Invoices,
        CreditNoteReports.CreditNotes,
        BillingReports.Receipts,
        BillingReports.AgedReceivables,
        LedgerReports.ScLedger,
        ClaimReports.Claims,
        ClaimReports.VerifiedCosts,
        ClaimReports.ClaimsOutstanding,
        ProjectionReports.Queue,
        PaymentReports.Payments,
        PaymentReports.Runs,
        StageReports.BankPayments,
        MarketReports.Prices,
        MarketReports.AncillaryPrices,
        MarketReports.IntervalsForReview,
        MarketReports.MarketCharges,
        MarketReports.Settlements,
        PaymentReports.MarketPayments,
        MarketReports.JustificationsDue,
        BidReports.BidsInForce,
        BidReports.BidCoverage,
        BidReports.ReferenceLevels,
        BidReports.Mitigation,
        BidReports.MitigatedBids,
        BidReports.DispatchForReview,
        BidReports.EconomicPrices,
        BidReports.Overgeneration,
        BankReports.BankEntries,
        BankReports.BankStatements,
        BankReports.Reconciliations,
        CorrectionReports.Corrections,
        WriteOffReports.WriteOffs,
        BankReports.Payees,
        LetterheadReports.Letterhead,
        ProposalReports.Proposals,
        ApprovalReports.Approvals,
        LedgerReports.Balances,
        LedgerReports.TrialBalance,
        LedgerReports.AccountLedger,
        ExceptionReports.Exceptions,
        PreviewReports.NextRate,
        PreviewReports.NextInvoices,
        AgendaReports.Agenda,
        AgendaReports.Calendar,
        ReferenceReports.Holidays,
        ReferenceReports.Tariff,
        DisputeReports.Disputes,
        UserReports.Users,
        AuditReports.Imports,
        AuditReports.ImportProfiles,
        AuditReports.AuditLog,
        AuditReports.Mail,
    ];
}
