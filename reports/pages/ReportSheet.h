#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/pages/PageFlow.h"
#include "reports/pages/Sheet.h"

namespace pulmo {

/// A sheet about one patient.
class ReportSheet : public Sheet {
protected:
    ReportSheet(const CaseFile& file, PageWriter& page) : ReportSheet(file, page, captionsOf(file)) {}
    ReportSheet(const CaseFile& file, PageWriter& page, Captions captions);

    void underHeading() override;
    static constexpr double signatureHeight = 40;
    /// Above a footer that starts at `footerTop`: who signed, or that nobody has, with lines to sign on if wanted.
    void signatureState(double footerTop, bool hasLines);
    /// The same, with lines. Returns where it starts.
    double signatureLines(double footerTop);
    struct Ending {
        bool hasSignatureLines = true;
        bool goesOn = false; ///< With pages that are not among these.
    };
    /// The first under the heading that is painted already, and each with its footer and the state of the signature.
    void paintPages(const std::vector<PageFlow::Page>& pages, Ending ending);
    /// Empty if nobody has signed.
    virtual QString describeSignature() const;
    QString commentText() const;
    /// The visit's details, where the page has got to.
    void visit();
    /// The physician's own text, or else the automatic one. Without `showsAutomatic`, only the first.
    void interpretation(bool showsAutomatic = true);

    const CaseFile& m_file;
    const Review& m_review;
    const Test& m_test;

private:
    static Captions captionsOf(const CaseFile& file);
    void banners();
    void patient();
};

void paintSpirometryReport(const CaseFile& file, PageWriter& page);
void paintValuesReport(const CaseFile& file, PageWriter& page);
void paintModelReport(const CaseFile& file, PageWriter& page);
void paintSoundReport(const CaseFile& file, PageWriter& page);
void paintEcgReport(const CaseFile& file, PageWriter& page);
void paintInterrupterReport(const CaseFile& file, PageWriter& page);

} // namespace pulmo
