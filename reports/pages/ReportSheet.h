#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/pages/Sheet.h"

namespace pulmo {

/// A sheet about one patient.
class ReportSheet : public Sheet {
protected:
    ReportSheet(const CaseFile& file, PageWriter& page) : ReportSheet(file, page, captionsOf(file)) {}
    ReportSheet(const CaseFile& file, PageWriter& page, Captions captions);

    void underHeading() override;
    /// Above a footer that starts at `footerTop`. Returns where they start.
    double signatureLines(double footerTop);
    /// Newest first, so that a cut takes the oldest.
    QString commentText() const;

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
